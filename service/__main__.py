"""`python -m service` is the `shuddho` command."""

from service.cli.main import main

if __name__ == "__main__":
    main()

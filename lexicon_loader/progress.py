"""How long work tells its caller where it has got to."""


class Progress:
    """This one says nothing. A step that gives `total_bytes` then advances through them."""

    def begin(self, step: str, total_bytes: int | None = None) -> None: ...

    def advance(self, done_bytes: int) -> None: ...

    def warn(self, message: str) -> None: ...

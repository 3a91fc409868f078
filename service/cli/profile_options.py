"""The options by which a command chooses its profile."""

from pathlib import Path
from typing import Annotated

import typer

ProfileName = Annotated[
    str, typer.Option(metavar="NAME|FILE", envvar="SHUDDHO_PROFILE", help="social, newsroom, or your own.")
]
ProfilesDir = Annotated[
    Path | None, typer.Option(metavar="DIR", envvar="SHUDDHO_PROFILES_DIR", help="A folder of more profiles.")
]

"""Arguments that several commands take."""

from pathlib import Path
from typing import Annotated

import typer

RoundFile = Annotated[Path, typer.Argument(metavar="ROUND", help="The round file, or its folder.", show_default=False)]
Out = Annotated[
    Path | None, typer.Option(metavar="DIR", help="Output folder. [default: reports/ beside the round file]")
]
Json = Annotated[bool, typer.Option("--json", help="Print JSON, and nothing else, on standard output.")]
Jobs = Annotated[
    int | None, typer.Option(min=1, max=61, metavar="N", help="Processes that render. [default: cores, up to 4]")
]

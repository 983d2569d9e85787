"""The program's own summary and its one option, `--version`."""

from typing import Annotated

import typer

from bearingbook import __version__


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"bearingbook {__version__}")
        raise typer.Exit


def program(
    version: Annotated[
        bool,
        typer.Option("--version", help="Print the version.", callback=_print_version),
    ] = False,
) -> None:
    """Look up, rate, fit and replace rolling bearings, from checked catalogue data."""

"""Read a user's file as text or TOML, however it was saved."""

import os
import re
from pathlib import Path
from typing import Any

from bearingbook.errors import InputError
from bearingbook.extract.encodings import detect_encoding

MAX_TEXT_BYTES = 100_000_000
MAX_TOML_BYTES = 5_000_000

# What tomllib's message or the line shows, and what to do about it.
_SLIPS = (
    ("Cannot overwrite", "This key is given twice. Does a new entry lack its [[heading]]?"),
    ("[=,[] *[“”„‘’]", 'Type straight quotes ("), in place of curly ones.'),
    ("Invalid hex|Unescaped", "Put text that holds a backslash in single quotes."),
    (r"\n[^\[{]*= *-?\d+,\d+ *(#|$)", "Write the number with a decimal point."),
    (r"\n[^\[{\"']*= *[^\s\[{\"']", 'Put text, or a number with its unit, in quotes: "5 kN".'),
)


def read_bytes(path: Path, limit: int) -> bytes:
    """The file's content, refused unread if it is longer than `limit` bytes."""
    try:
        if path.is_dir():
            raise InputError(f"{path}: this is a folder, and a file is needed.")
        if (size := path.stat().st_size) > limit:
            raise InputError(
                f"{path}: the file is {size / 1e6:,.1f} MB, and the limit is {limit / 1e6:g} MB."
            )
        with path.open("rb") as stream:
            data = stream.read(limit + 1)
    except FileNotFoundError:
        raise InputError(f"{path}: no such file.") from None
    except OSError as error:
        raise InputError(f"{path}: cannot read it: {error.strerror}.") from None
    if len(data) > limit:
        raise InputError(f"{path}: the file is longer than the limit of {limit / 1e6:g} MB.")
    return data


def read_text(path: Path, limit: int = MAX_TEXT_BYTES, encoding: str | None = None) -> str:
    """The file's text, with no byte-order mark and with every line ending as a newline."""
    data = read_bytes(path, limit)
    encoding = encoding or detect_encoding(data)
    try:
        text = data.decode(encoding)
    except LookupError:
        raise InputError(f"{path}: {encoding!r} is not a known encoding.") from None
    except UnicodeError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise InputError(
            f"{path}, line {line}: not valid {encoding} text. Save the file as UTF-8."
        ) from None
    if "\0" in text:
        raise InputError(f"{path}: this is not a text file (it holds NUL bytes).")
    text = text.lstrip("\ufeff").rstrip("\x1a")
    return re.sub(r"\r+\n|\r", "\n", text) if "\r" in text else text


def utf8_path(path: Path | str) -> str:
    """The path as DuckDB takes and stores it: its own bytes read as UTF-8, whatever the locale."""
    name = os.fsencode(path)
    try:
        return name.decode("utf-8")
    except UnicodeDecodeError:
        shown = name.decode("utf-8", errors="replace")
        raise InputError(
            f"{shown}: the name is not UTF-8, which DuckDB needs. Rename it."
        ) from None


def read_toml(path: Path) -> dict[str, Any]:
    """The file's TOML, or an error that names the line."""
    import tomllib

    text = read_text(path, MAX_TOML_BYTES)
    try:
        return tomllib.loads(text)
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise InputError(f"{path}: not valid TOML: {error}.{_slip(text, str(error))}") from None


def _slip(text: str, error: str) -> str:
    """The line at fault and its likely cause, neither of which tomllib's message gives."""
    number = re.search(r"at line (\d+)", error)
    if not number and "end of document" not in error:
        return ""
    line = text.split("\n")[int(number[1]) - 1 if number else -1].strip()
    if not line:
        return " Is a quote or a bracket left open?"
    advice = next((say for sign, say in _SLIPS if re.search(sign, f"{error}\n{line}")), "")
    return f"\n  {line[:100]}\n{advice}".rstrip()


def check_format_version(path: Path, document: dict[str, Any], newest: int) -> None:
    """Refuse a stored file whose `format_version` is missing or newer than this release."""
    version = document.get("format_version")
    if type(version) is not int or version < 1:
        raise InputError(f"{path}: it needs the line `format_version = {newest}` at the top.")
    if version > newest:
        raise InputError(
            f"{path}: format version {version} is newer than this bearingbook reads ({newest}). "
            "Upgrade bearingbook."
        )

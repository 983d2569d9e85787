"""Read a user's file as text or TOML, however it was saved."""

import codecs
import os
import re
from itertools import islice
from pathlib import Path
from typing import Any

from bearingbook.errors import InputError

MAX_TEXT_BYTES = 100_000_000
MAX_TOML_BYTES = 5_000_000

# UTF-32 comes first: its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CYRILLIC = ("cp1251", "cp866", "koi8_r")
_CYRILLIC_WORD = r"\b(?:[А-ЯЁІЇЄ]?[а-яёіїє]+|[А-ЯЁІЇЄ]+)\b"
_LATIN = ["cp1252", "cp1250", "mac_roman", "cp850"]
_EAST_ASIAN = ["gb18030", "cp932", "cp949", "big5"]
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


def detect_encoding(data: bytes) -> str:
    """The encoding that the bytes declare or fit: a mark, UTF-16, UTF-8, then a code page."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:4096]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) // 8 and min(even, odd) <= len(head) // 100:
        return "utf-16-le" if odd > even else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return "utf-8" if _is_damaged_utf8(data) else _code_page(data)
    return "utf-8"


def _is_damaged_utf8(data: bytes) -> bool:
    """Text in a code page hardly ever forms a UTF-8 sequence, so a mixture is a damaged file."""
    text = data.decode("utf-8", errors="replace")
    bad = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", errors="ignore")) - bad >= bad


def _code_page(data: bytes) -> str:
    lines = (line for line in data.splitlines() if not line.isascii())
    sample = b"\n".join(islice(lines, 2_000))[:200_000]
    runs = re.findall(rb"[\x80-\xff]+", sample)
    total = sum(map(len, runs))
    western = "latin-1" if re.search(rb"[\x81\x8d\x8f\x90\x9d]", data) else "cp1252"
    # Western text has its accents among plain letters; only runs of them suggest another script.
    in_runs = sum(len(run) for run in runs if len(run) >= 3)
    if not in_runs:
        return western
    # Statistics misjudge a short text, so Cyrillic is first told by whether it spells words.
    words, common, cyrillic = max((*_cyrillic_letters(sample, name), name) for name in _CYRILLIC)
    if words >= 0.8 * total and common >= 0.3 * words:
        return cyrillic
    from charset_normalizer import from_bytes

    is_east_asian = in_runs > max(total / 2, 5)
    best = from_bytes(sample, cp_isolation=_EAST_ASIAN if is_east_asian else _LATIN).best()
    return best.encoding if best else western


def _cyrillic_letters(sample: bytes, encoding: str) -> tuple[int, int]:
    """How many letters stand in well-formed Cyrillic words, and how many are the commonest."""
    words = "".join(re.findall(_CYRILLIC_WORD, sample.decode(encoding, errors="replace")))
    return len(words), sum(letter in "оеаинтср" for letter in words.lower())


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

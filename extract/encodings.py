"""Tell how a file's text is encoded."""

import codecs
import re
from itertools import islice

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
# The bytes of each one's punctuation and everyday characters. The smallest set comes first.
_EAST_ASIAN = {
    "cp949": rb"[\xa1-\xa3\xb0-\xc8][\xa1-\xfe]",
    "cp932": rb"[\x81-\x83\x88-\x98][\x40-\xfc]",
    "gb18030": rb"[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]",
    "big5": rb"[\xa1-\xc6][\x40-\xfe]",
}
# Below this many bytes of another script, charset-normalizer often takes Chinese for Korean.
_SHORT_BYTES = 200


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
    if total < _SHORT_BYTES and (short := _short_east_asian(sample)):
        return short
    from charset_normalizer import from_bytes

    is_east_asian = in_runs > max(total / 2, 5)
    best = from_bytes(sample, cp_isolation=[*_EAST_ASIAN] if is_east_asian else _LATIN).best()
    return best.encoding if best else western


def _cyrillic_letters(sample: bytes, encoding: str) -> tuple[int, int]:
    """How many letters stand in well-formed Cyrillic words, and how many are the commonest."""
    words = "".join(re.findall(_CYRILLIC_WORD, sample.decode(encoding, errors="replace")))
    return len(words), sum(letter in "оеаинтср" for letter in words.lower())


def _short_east_asian(sample: bytes) -> str | None:
    """The code page in which the sample is words of everyday characters, if there is one.

    Where several fit, the one with the fewest such characters is the least likely to by chance.
    """
    for encoding, everyday in _EAST_ASIAN.items():
        text = sample.decode(encoding, errors="replace")
        characters = [each for each in text if not each.isascii()]
        if re.search(r"[^\0-\x7f]{3}|[^\0-\x7f]{2}\W+[^\0-\x7f]{2}", text) and all(
            re.fullmatch(everyday, c.encode(encoding, "replace")) for c in characters
        ):
            return encoding
    return None

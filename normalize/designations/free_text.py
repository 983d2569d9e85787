"""Pick out of a parts list's line what may be designations, its size, and the words around them."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from bearingbook.normalize.designations.grammar import Decoded, decode_designation, tidy
from bearingbook.normalize.designations.tables import tables
from bearingbook.normalize.designations.typed_sizes import TypedSize, find_size
from bearingbook.normalize.designations.words import words

_MOST_WORDS = 7
_MOST_MENTIONS = 8
_ADDRESS = re.compile(r"(?:HTTPS?://|WWW\.)\S+|[$€£₹] ?[\d.,]+|[\d.,]+ ?[$€£%]")
_NEEDLE_GAP = re.compile(r"\b([CKPH][A-Z]{0,2})[ -](?=[\d.,]+ ?X ?[\d.,]+ ?X)")
_NEEDLE_TIMES = re.compile(r"\b([A-Z]{1,3}[\d.]+) ?X ?([\d.]+) ?X ?(?=\d)")
_COUNT = re.compile(
    r"(?<![^ (])\d{1,3} ?(?:X|PCS?)(?= |[A-Z]{0,3}\d{3})|(?<![^ ZS])X ?\d{1,3}(?![^ ),;])"
)
_TOKEN = re.compile(r'[A-Z\d](?:[A-Z\d/+-]|[.,](?=\d+X)|\.(?=[A-Z\d])|(?<=/\d)")*|[^\sA-Z\d]+')
_PARTING = re.compile(r"[/+]|-(?=[A-Z]*\d{3})|(?<=[A-Z]{3})[.-]")
_DIGIT = re.compile(r"\d")
_ROUND_NUMBER = re.compile(r"(?<=\d{3})\.0+\b")


class Mention(NamedTuple):
    """Words that may be a designation. `sure` means that nothing else is written like that."""

    text: str
    decoded: Decoded
    sure: bool


class Line(NamedTuple):
    """`subject` is what the words speak of: "bearing", "accessory" (a bearing's, or a plain or
    linear bearing), "product" (another), "machine" (either) or "" (they do not say).
    `other_words` means that there are words which no list explains."""

    mentions: tuple[Mention, ...]
    size: TypedSize | None
    subject: str
    family_words: tuple[str, ...]
    other_words: bool
    maker: str | None


def read_line(text: str, context: str = "") -> Line:
    """Read a line. `context` is text from its other cells, which only lends its words.

    >>> line = read_line("2x Bearing NU 205 ECP (25x52x15), DIN 5412")
    >>> [mention.text for mention in line.mentions], line.size.lengths_mm, line.subject
    (['NU 205 ECP'], (25.0, 52.0, 15.0), 'bearing')
    """
    capitals = _ADDRESS.sub(" ", _capitals(text))
    if (purpose := words().purpose.search(capitals)) and _says_what(capitals[: purpose.start()]):
        capitals = capitals[: purpose.start()]
    spoken = f"{capitals} ; {_capitals(context)}" if context else capitals
    tidied = _NEEDLE_GAP.sub(_closed_gap, _ROUND_NUMBER.sub("", tidy(capitals)))
    size, rest = find_size(_NEEDLE_TIMES.sub(r"\1X\2X", tidied))
    if size and len(size.lengths_mm) == 2 and size.lengths_mm[1] > 100 and "MM" not in size.text:
        # `2x608ZZ` is a count and a designation.
        size, rest = None, tidied
    tokens = _TOKEN.findall(_COUNT.sub(" ; ", rest))
    maker = next((tables().makers[word] for word in tokens if word in tables().makers), None)
    subject = _subject(spoken)
    mentions = tuple(islice(_mentions(tokens, maker), _MOST_MENTIONS))
    used = {word for mention in mentions for word in mention.text.split()}
    return Line(
        mentions,
        size,
        subject,
        tuple(part for part, word in words().family.items() if size and word.search(spoken)),
        any(
            word.isalpha() and word not in used and not words().neutral.fullmatch(word)
            for word in tokens
        ),
        maker,
    )


def _capitals(text: str) -> str:
    if text.isascii():
        return text.upper().replace("_", " ")
    spaced = re.sub(r"(?<=\d)(?=[¼-¾⅐-⅞])", " ", text).replace("™", "")
    return unicodedata.normalize("NFKC", spaced.replace("″", '"')).upper().replace("_", " ")


def _closed_gap(gap: re.Match[str]) -> str:
    return gap[1] if gap[1] in tables().forms else gap[0]


def _says_what(text: str) -> bool:
    """Whether the start of a line names the part, so that the rest only says what it is for."""
    if re.search(r"\d{3}", text):
        return True
    return bool(text.strip()) and not (words().bearing.search(text) or words().spare.search(text))


def _subject(text: str) -> str:
    bearing, product = words().bearing.search(text), words().product.search(text)
    if not bearing:
        return "product" if product else "machine" if words().machine.search(text) else ""
    # The last of a run of nouns says what a thing is: a bearing puller, but a ball screw bearing.
    accessory = words().accessory.match(text, bearing.end() + 1) and text[bearing.end()] in " -"
    apart = product and _DIGIT.search(text, product.end(), bearing.start())
    return "accessory" if accessory or apart or words().other_bearing.search(text) else "bearing"


def _mentions(tokens: list[str], maker: str | None) -> Iterator[Mention]:
    position = 0
    while position < len(tokens):
        token, before = tokens[position], tokens[position - 1] if position else ""
        after = tokens[position + 1 : position + 1 + _MOST_WORDS]
        position += 1
        if not _DIGIT.search(token) or _is_other_number(token, before, after):
            continue
        start = _with_letters(token, before, tokens[position - 3] if position > 2 else "", maker)
        mention, used = _extended(start, after, maker)
        position += used
        pieces = _PARTING.split(token) if mention.decoded.unknown_parts and not used else []
        parted = [each for piece in pieces[1:] for each in _mentions([piece], maker)]
        if parted and not mention.decoded.basic_number:
            parted[:0] = _mentions(pieces[:1], maker)
        yield mention
        yield from (each for each in parted if each.decoded.basic_number)


def _is_other_number(token: str, before: str, after: list[str]) -> bool:
    return token[0].isdigit() and bool(
        words().number_label.fullmatch(before)
        or (token.isdigit() and after and words().unit.fullmatch(after[0]))
    )


def _with_letters(token: str, before: str, earlier: str, maker: str | None) -> str:
    """The token with the type letters or prefixes that were written apart from it."""
    for word in (before, earlier):
        known = word in tables().forms or word in tables().prefixes
        if not word or not known or words().not_suffix.fullmatch(word):
            break
        if not decode_designation(f"{word} {token}", maker).basic_number:
            break
        token = f"{word} {token}"
    return token


def _extended(start: str, after: list[str], maker: str | None) -> tuple[Mention, int]:
    """The designation with as many of the next words as are its suffixes, and their number."""
    text, decoded, used, gap = start, decode_designation(start, maker), 0, " "
    for count, word in enumerate(after if decoded.basic_number or start.isdigit() else (), 1):
        if word in ("/", "-", ",", "(", "+"):
            gap = "/" if word == "/" else " "
            continue
        if words().not_suffix.fullmatch(word) and not (word == "X" and count == len(after) == 1):
            break
        longer = f"{text}{gap}{word}"
        more = decode_designation(longer, maker)
        if word in ("ABEC", "2") and count < len(after):
            text, gap = longer, " "
            continue
        if not more.basic_number or len(more.unknown_parts) > len(decoded.unknown_parts):
            break
        text, decoded, used, gap = longer, more, count, " "
    return Mention(decoded.designation, decoded, _is_sure(decoded)), used


def _is_sure(decoded: Decoded) -> bool:
    """Whether it has a suffix or type letters that only a bearing's designation would have."""
    if not decoded.basic_number:
        return False
    coded = any(
        len(part.code) > 1 and part.features.keys() & {"closure", "clearance", "oil_groove"}
        for part in decoded.parts
    )
    lettered = len(decoded.type_code) > 1 and not decoded.unknown_parts and not decoded.serial
    whole = "/" in decoded.basic_number or "X" in decoded.basic_number
    return (
        coded
        or (lettered and "component" not in decoded.features)
        or bool(decoded.type_code and whole)
    )

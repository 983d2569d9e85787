"""Pick out of a parts list's line what may be designations, its size, and the words around them."""

import re
import unicodedata
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from bearingbook.normalize.designations.grammar import decode_designation, tidy
from bearingbook.normalize.designations.tables import tables
from bearingbook.normalize.designations.typed_sizes import TypedSize, find_bores_mm, find_size
from bearingbook.normalize.parts_lists.mentions import Mention, find_mentions
from bearingbook.normalize.parts_lists.words import words

_MOST_MENTIONS = 8
# Each _SIGN is a quick search that spares most lines the slow one after it.
_ADDRESS_SIGN = re.compile("[$€£₹%]|//|WWW")
_ADDRESS = re.compile(r"(?:HTTPS?://|WWW\.)\S+|[$€£₹] ?[\d.,]+|(?<![\d.,])[\d.,]+ ?[$€£%](?! ?\d)")
_NEEDLE_GAP = re.compile(r"\b([CKPH][A-Z]{0,2})[ -](?=[\d.,]+ ?X ?[\d.,]+ ?X)")
_NEEDLE_TIMES = re.compile(r"\b([A-Z]{1,3}[\d.]+) ?X ?([\d.]+) ?X ?(?=\d)")
_COUNT_SIGN = re.compile(r"PC|X(?: |[A-Z]{0,3}\d{3})|X(?<![^ ZS]X)\d")
_COUNT = re.compile(
    r"(?<![^ (])\d{1,3} ?X(?= |[A-Z]{0,3}\d{3})|-?\b\d{1,3} ?PCS?\b"
    r"|(?<![^ ZS])X ?\d{1,3}(?![^ ),;])"
)
_TOKEN = re.compile(r'[A-Z\d](?:[A-Z\d/+-]+|[.,](?=\d+X)|\.(?=[A-Z\d])|(?<=/\d)")*|[^\sA-Z\d]+')
_GLUED_WORD = re.compile(r"\b([^\W\d]{3,}+)(?:(?=\d{3})|-(?=\w))")
_DIGIT = re.compile(r"\d")
_DIGITS = re.compile(r"\d\d+")
_ROUND_NUMBER = re.compile(r"(?<=\d{3})\.0+\b")


class Line(NamedTuple):
    """`subject` is what the words speak of: "bearing", "accessory" (a bearing's, or a plain or
    linear bearing), "product" (another), "machine" (either) or "" (they do not say).
    `other_words` means that there are words which no list explains. `bores_mm` may be a bore that
    is given without the other sizes, and `closure` the suffix that the words stand for."""

    mentions: tuple[Mention, ...]
    size: TypedSize | None
    subject: str
    family_words: tuple[str, ...]
    other_words: bool
    maker: str | None
    bores_mm: tuple[float, ...]
    closure: str | None


class _Wording(NamedTuple):
    subject: str
    family_words: tuple[str, ...]
    closure: str | None


def read_line(text: str, context: str = "") -> Line:
    """Read a line. `context` is text from its other cells, which only lends its words.

    >>> line = read_line("2x Bearing NU 205 ECP (25x52x15), DIN 5412")
    >>> [mention.text for mention in line.mentions], line.size.lengths_mm, line.subject
    (['NU 205 ECP'], (25.0, 52.0, 15.0), 'bearing')
    """
    capitals = _about_the_part(_capitals(text))
    wording = _wording(_DIGITS.sub("00", f"{capitals} | {_capitals(context)}"))
    size, rest = _take_size(tidy(capitals))
    tokens = _TOKEN.findall(_COUNT.sub(" | ", rest) if _COUNT_SIGN.search(rest) else rest)
    makers = tables().makers
    maker = next((makers[word] for word in tokens if word in makers), None)
    mentions = tuple(islice(find_mentions(tokens, maker), _MOST_MENTIONS))
    if wording.closure and sum(each.decoded is not None for each in mentions) == 1:
        mentions = tuple(_with_closure(each, wording.closure, maker) for each in mentions)
    unexplained = not wording.subject and _has_other_words(tokens, mentions)
    bores_mm = () if size else find_bores_mm(rest)
    subject, family_words, closure = wording
    return Line(mentions, size, subject, family_words, unexplained, maker, bores_mm, closure)


def _about_the_part(text: str) -> str:
    """The text less prices and links, and less what it says the part is for."""
    if _ADDRESS_SIGN.search(text):
        text = _ADDRESS.sub(" ", text)
    text = _GLUED_WORD.sub(_parted_word, text)
    purpose = words().purpose.search(text)
    return text[: purpose.start()] if purpose and _says_what(text[: purpose.start()]) else text


def _take_size(text: str) -> tuple[TypedSize | None, str]:
    """The line's size and the rest of it. A needle bearing's size stays in its designation."""
    if ".0" in text:
        text = _ROUND_NUMBER.sub("", text)
    if text.count("X") > 1:
        text = _NEEDLE_TIMES.sub(r"\1X\2X", _NEEDLE_GAP.sub(_closed_gap, text))
    size, rest = find_size(text)
    if size and len(size.lengths_mm) == 2 and size.lengths_mm[1] > 100 and not size.has_unit:
        # `2x608ZZ` is a count and a designation.
        return None, text
    return size, rest


@lru_cache(maxsize=16384)
def _wording(text: str) -> _Wording:
    """What the words say. With its numbers blanked, one line's text is often another's."""
    families = words().family.items() if words().any_family.search(text) else ()
    return _Wording(
        _subject(text),
        tuple(part for part, word in families if word.search(text)),
        next((suffix for suffix, word in words().closure.items() if word.search(text)), None),
    )


def _has_other_words(tokens: list[str], mentions: tuple[Mention, ...]) -> bool:
    used = {word for mention in mentions for word in mention.text.split()}
    unused = [word for word in tokens if word.isalpha() and word not in used]
    return not all(map(words().neutral.fullmatch, unused))


def _capitals(text: str) -> str:
    if text.isascii():
        return text.upper().replace("_", " ")
    spaced = re.sub(r"(?<=\d)(?=[¼-¾⅐-⅞])", " ", text).replace("™", "")
    return unicodedata.normalize("NFKC", spaced.replace("″", '"')).upper().replace("_", " ")


def _parted_word(word: re.Match[str]) -> str:
    known = word[1] in tables().makers or (
        word[0] == word[1] and words().bearing.fullmatch(word[1])
    )
    return f"{word[1]} " if known else word[0]


def _with_closure(mention: Mention, suffix: str, maker: str | None) -> Mention:
    """The mention with the closure that the line gives in words, or apart from the number."""
    decoded = mention.decoded
    if decoded and decoded.closure == "open" and "ball" in (decoded.family or ""):
        text = f"{mention.text} {suffix}"
        return Mention(text, decode_designation(text, maker), mention.sure)
    return mention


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

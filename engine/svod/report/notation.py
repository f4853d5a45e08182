"""Mathematics as nested boxes. Every writer prints these boxes, so the formats cannot disagree."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass

from svod.lang.printing import figure
from svod.lang.units import unit_label
from svod.rules.model import Quantity

_PIECE = re.compile(r"(\([^()]*\)|[^\W\d_]+\u0304?|\d+|\S)('*)(?:_(?:\{([^}]*)\}|([^\W_]+?)(?=[^\W_]_|\W|$)))?")
_GREEK = {unicodedata.name(chr(code)).split()[-1].lower(): chr(code) for code in range(0x3B1, 0x3CA)}
_GREEK |= {"eps": "ε", "lambda": "λ"}


@dataclass(frozen=True)
class Box:
    """`kind` says what `text` and `parts` hold.

    letter (italic), word (upright), number, sign: the text      unit: the text, set after a thin space
    row: parts side by side, never parted if `text` is "whole"
    fence: one part between the two brackets of `text`
    fraction: over, under              root: one part, with `text` as its degree
    power, index: base, script
    """

    kind: str
    text: str = ""
    parts: tuple[Box, ...] = ()


def row(*parts: Box) -> Box:
    return parts[0] if len(parts) == 1 else Box("row", "", parts)


def word(text: str) -> Box:
    return Box("word", text)


def sign(text: str) -> Box:
    return Box("sign", text)


def chain(*forms: Box) -> Box:
    """The distinct forms, with an equals sign between."""
    return row(*[box for form in dict.fromkeys(forms) for box in (sign("="), form)][1:])


def fence(part: Box, brackets: str = "()") -> Box:
    return Box("fence", brackets, (part,))


def local(number: str, lang: str) -> str:
    return (number.replace(".", ",") if lang == "ru" else number).replace("-", "−")


def rounded(magnitude: float, digits: int) -> str:
    """As `figure`, but a long whole number keeps no more figures than any other."""
    if abs(magnitude) < 1e5 or digits > 6:
        return figure(magnitude, digits)
    text = f"{magnitude:.{digits}g}"
    return f"{float(text):.0f}" if abs(float(text)) < 1e6 else text.replace("e+0", "e").replace("e+", "e")


def measure(magnitude: float, unit: str, lang: str, digits: int = 4) -> Box:
    """A number in its unit. It is never broken across lines."""
    mantissa, _, exponent = rounded(abs(magnitude), digits).partition("e")
    parts = [Box("number", local("-" * (magnitude < 0) + mantissa, lang))]
    if exponent:
        parts += [sign("·"), Box("power", "", (Box("number", "10"), Box("number", local(exponent, lang))))]
    label = unit_label(unit, lang)
    if label.startswith("1/"):
        parts.append(Box("power", "", (Box("unit", label[2:]), Box("number", "−1"))))
    elif label:
        parts.append(word(label) if label == "°" else Box("unit", label))
    return parts[0] if len(parts) == 1 else Box("row", "whole", tuple(parts))


def has_symbol(quantity: Quantity) -> bool:
    """False where the norm prints no symbol, and the quantity goes by a word such as `shape`."""
    own = quantity.symbol.rpartition("::")[2]
    head = own.partition("_")[0]
    return not quantity.name.endswith(own) or head in _GREEK or len(head) == 1 or (head[0].isupper() and len(head) < 5)


def symbol(quantity: Quantity) -> Box:
    own = quantity.symbol.rpartition("::")[2]
    if not has_symbol(quantity):
        return word(own)
    if quantity.name.endswith(own):
        head, _, tail = own.partition("_")
        own = _GREEK.get(head, head) + (f"_{{{tail.replace('_', ',')}}}" if tail else "")
    return spelled(own)


def spelled(text: str) -> Box:
    """A symbol as a norm file spells it: `A'_s`, `R_{f,ser}`, `(Ne)_{ult}`, `l_0/i`."""
    parts = []
    for base, primes, braced, plain in _PIECE.findall(text):
        if len(base) > 1 and base[0] == "(":
            box = fence(spelled(base[1:-1]))
        elif base.endswith("\N{COMBINING MACRON}"):  # upright, so that the bar stays on its letter
            box = word(base)
        elif base.isalpha():
            box = Box("letter", base) if len(base) < 3 else word(base)
        else:
            box = Box("number", base) if base.isdigit() else sign(base)
        if primes:
            box = Box(box.kind, box.text + "′" * len(primes)) if not box.parts else row(box, word("′" * len(primes)))
        parts.append(Box("index", "", (box, word(braced or plain))) if braced or plain else box)
    return parts[0] if len(parts) == 1 else Box("row", "whole", tuple(parts))


def is_tall(box: Box) -> bool:
    return box.kind in ("fraction", "root") or any(map(is_tall, box.parts))

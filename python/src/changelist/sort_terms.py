"""Reads the `ordering` parameter, in which a name may be in double quotes: `-"Sales, net",title`."""

import re
from typing import NamedTuple

_PIECE = re.compile(r'\s*-?"(?:[^"]|"")*"\s*(?=,|\Z)|[^,]+')
_QUOTED = re.compile(r'"((?:[^"]|"")*)"')
# Quotes count only around a name that may need them.
_MAY_NEED_QUOTES = re.compile(r'\A\Z|\A[-"\s]|,|\s\Z')


class SortTerm(NamedTuple):
    written: str
    path: str
    descending: bool


def _read(written: str) -> SortTerm:
    path = written.removeprefix("-")
    if (quoted := _QUOTED.fullmatch(path)) and _MAY_NEED_QUOTES.search(inner := quoted[1].replace('""', '"')):
        path = inner
    return SortTerm(written, path, written.startswith("-"))


def read_ordering(text: str) -> list[SortTerm]:
    return [_read(piece.strip()) for piece in _PIECE.findall(text) if piece.strip()]

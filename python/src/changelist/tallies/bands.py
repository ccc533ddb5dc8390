"""Puts numbers into bands, by their digits: as doubles, 0.3 / 0.1 is just under 3.

A band is written as SQL in which each `@` stands for the value.
"""

import sqlite3
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache
from math import ceil, isfinite
from typing import Any

from ..sources import Column
from .check import Key
from .exact import EXACT, digits_of

#: Below this, a double holds each whole number, and never rounds a quotient of two up to a whole one.
_SAFE = 10**15
#: A double holds each power of ten up to this one.
_MOST_PLACES = 22
#: So many bands reach from the lowest value to the highest, at most.
_AUTO_BANDS = 200


def fitted(key: Key, lowest: Any, highest: Any) -> Key:
    """A key with `"auto"` bands, now with the width for its finite values. With none, both are None."""
    low, high = (digits_of(each or 0, key.target.type) for each in (lowest, highest))
    if low == high:
        # The value is an edge of these bands.
        power = min(int(low.as_tuple().exponent), 0)
    else:
        least = EXACT.divide(EXACT.subtract(high, low), _AUTO_BANDS)
        power = least.adjusted() + (least > Decimal(f"1e{least.adjusted()}"))
    width = Decimal(f"1e{max(power, 0) if key.target.type == 'integer' else power}")
    return replace(key, is_auto=False, width=width, reach=max(low.copy_abs(), high.copy_abs()))


def by_edges(key: Key, vendor: str) -> str:
    """How many edges are not above the value."""
    edges, kind = key.edges, key.target.type
    if vendor != "postgresql":
        above = (f"WHEN @ < {edge:f} THEN {index}" for index, edge in enumerate(edges))
        return f"CASE WHEN @ IS NULL THEN NULL {' '.join(above)} ELSE {len(edges)} END"
    # Doubles are in the order of their digits, so these quicker types give the same bands.
    if kind == "integer" and max(map(abs, edges)) < _SAFE:
        cast, edges = "bigint", tuple(Decimal(ceil(edge)) for edge in edges)
    else:
        cast = "float8" if kind == "float" else "numeric"
    return f"WIDTH_BUCKET(@::{cast}, '{{{','.join(f'{edge:f}' for edge in edges)}}}'::{cast}[])"


def _by_digits(width: Decimal, kind: str) -> str:
    digits = "@::text::numeric" if kind == "float" else "@::numeric"
    if width == Decimal(f"1e{width.adjusted()}"):
        return f"FLOOR({digits} * {1 / width:f})"
    # A quotient would be rounded, and DIV cuts towards zero.
    return f"DIV({digits}, {width:f}) - (MOD({digits}, {width:f}) < 0)::int"


def _by_doubles(places: int, step: int) -> str:
    """For a width of `step` / 10^`places`. It is exact for values below `_SAFE` / 10^`places`."""
    # The nearest edge has at most 15 digits, so as a double it compares with the value as their digits do.
    nearest = f"ROUND(@::float8 * 1e{places})"
    units = f"{nearest} - (@::float8 < {nearest} / 1e{places})::int" if places else "FLOOR(@::float8)"
    return f"FLOOR(({units}) / {step})" if step > 1 else units


def _in_postgresql(key: Key, width: Decimal) -> str:
    """The value divided by the width, rounded down. Integers and doubles are much quicker than digits."""
    target, exact = key.target, _by_digits(width, key.target.type)
    places = max(-int(width.normalize().as_tuple().exponent), 0)
    step = int(width.scaleb(places))
    if target.type == "decimal" or places > _MOST_PLACES or step >= _SAFE:
        return exact
    if target.type == "integer" and isinstance(target.source, Column) and not places:
        return f"@::bigint / {step} - (MOD(@::bigint, {step}) < 0)::int"
    bound, quick = f"1e{15 - places}", _by_doubles(places, step)
    is_safe = f"@ > -{bound} AND @ < {bound}"
    if key.reach is not None and key.reach < Decimal(bound):
        # The numbers of these bands are known to fit a double, which is also quicker to group by.
        return f"CASE WHEN {is_safe} THEN {quick} ELSE ({exact})::float8 END"
    return f"CASE WHEN {is_safe} THEN ({quick})::bigint ELSE {exact} END"


@lru_cache(4096, typed=True)
def _edge_in_sqlite(value: float | None, width: str, kind: str) -> float | str | None:
    if value is None or not isfinite(value):
        return value
    digits, step = digits_of(value, kind), Decimal(width)
    rest = EXACT.remainder(digits, step)
    edge = EXACT.subtract(digits, EXACT.add(rest, step) if rest < 0 else rest)
    return f"{edge.normalize(EXACT):f}" if edge else "0"


def prepare_sqlite(connection: Any) -> None:
    """SQLite has no exact numbers, so it asks Python, as it does for Django's date parts."""
    connection.ensure_connection()
    # It cannot be defined again while a cursor is open, and need not be.
    with suppress(sqlite3.OperationalError):
        connection.connection.create_function("changelist_band", 3, _edge_in_sqlite, deterministic=True)


def by_width(key: Key, vendor: str) -> str:
    """What tells a value's band from the others. `edge_of` reads it."""
    assert key.width
    if vendor == "postgresql":
        return _in_postgresql(key, key.width)
    if vendor == "sqlite":
        return f"changelist_band(@, '{key.width}', '{key.target.type}')"
    return f"FLOOR(ROUND(@ * 1.0 / {key.width:f}, 9))"


def edge_of(key: Key, band: Any, vendor: str) -> Decimal:
    """A band's lower edge, from what the database grouped by."""
    if key.edges:
        return key.edges[band - 1] if band else Decimal("-Infinity")
    assert key.width
    # Adding 0 turns -0 into 0.
    return Decimal(band) if vendor == "sqlite" else EXACT.fma(Decimal(band), key.width, 0)

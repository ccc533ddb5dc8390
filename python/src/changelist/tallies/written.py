"""Writes what the database gives as JSON's own values."""

from collections.abc import Callable
from datetime import date, datetime, time, timedelta
from datetime import timezone as fixed
from decimal import Decimal
from enum import Enum
from fractions import Fraction
from typing import Any

from django.conf import settings
from django.utils import timezone
from django.utils.duration import duration_string

from ..expressions import NUMBERS
from .bands import edge_of
from .check import Key
from .exact import EXACT, digits_of

Reader = Callable[[Any], Any]

_PLAIN = (int, float, Decimal, date, time, timedelta)


def reader(column: Any, connection: Any) -> Reader:
    """What Django would make of the values of a selected column."""
    converters = connection.ops.get_db_converters(column) + column.get_db_converters(connection)

    def read(value: Any) -> Any:
        # A field may turn null into "", but only null is what `isnull` finds.
        for convert in converters if value is not None else ():
            made = convert(value, column, connection)
            # A field's own class of number or date has no known digits, so the stored value stays.
            if isinstance(made, _PLAIN) or not isinstance(value, _PLAIN):
                value = made
        return value

    return read


def number(value: Any) -> int | float | str:
    """A number, or its digits where a double would round it."""
    exact = digits_of(value)
    if not exact.is_finite():
        return str(exact)
    if digits_of(double := float(exact)) != exact:
        return f"{exact.normalize(EXACT):f}"
    return int(exact) if double.is_integer() and abs(double) <= 2**53 else double


def average(added: Any, count: int) -> float | str | None:
    """The nearest double."""
    if not count:
        return None
    exact = digits_of(added)
    return float(Fraction(exact) / count) if exact.is_finite() else str(exact)


def _moment(value: date | time, *, is_short: bool) -> str:
    """ISO text, in UTC. A short one has seconds only where there are some."""
    if not isinstance(value, datetime | time):
        return value.isoformat()
    suffix = ""
    if isinstance(value, datetime) and settings.USE_TZ:
        # Inside another expression, Trunc() comes as a wall time.
        aware = value if timezone.is_aware(value) else timezone.make_aware(value)
        value, suffix = aware.astimezone(fixed.utc).replace(tzinfo=None), "Z"
    has_seconds = not is_short or value.second or value.microsecond
    return value.isoformat(timespec="auto" if has_seconds else "minutes") + suffix


def extreme(value: Any) -> object:
    """A least or a greatest value."""
    if value is None:
        return None
    return _moment(value, is_short=True) if isinstance(value, date | time) else number(value)


def key_value(key: Key, value: Any, vendor: str) -> object:
    """A band's lower edge, or else the value as REST Framework writes it in a row."""
    value, kind = value.value if isinstance(value, Enum) else value, key.target.type
    if value is None:
        return None
    if key.is_banded:
        return number(edge_of(key, value, vendor))
    if kind == "decimal":
        return f"{digits_of(value):f}"
    if kind in NUMBERS:
        return number(value)
    if isinstance(value, date | time):
        return _moment(value, is_short=bool(key.target.parts))
    if isinstance(value, timedelta):
        return duration_string(value)
    return bool(value) if kind == "boolean" else str(value)

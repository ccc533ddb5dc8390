"""Field types, and reading a rule's argument as its field's type."""

import ipaddress
import math
import re
import unicodedata
from collections.abc import Callable
from datetime import date, datetime, time, timedelta
from datetime import timezone as fixed
from decimal import Decimal
from typing import Any

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.dateparse import parse_duration


class _Numeric(models.DecimalField):
    def cast_db_type(self, connection: Any) -> Any:
        return "numeric" if connection.vendor == "postgresql" else super().cast_db_type(connection)


#: A decimal of any size.
NUMERIC = _Numeric(max_digits=65, decimal_places=30)

# A subclass comes before its parent.
TYPES: list[tuple[type, str]] = [
    (models.BooleanField, "boolean"),
    (models.IntegerField, "integer"),
    (models.DecimalField, "decimal"),
    (models.FloatField, "float"),
    (models.DateTimeField, "datetime"),
    (models.DateField, "date"),
    (models.TimeField, "time"),
    (models.DurationField, "duration"),
    (models.GenericIPAddressField, "ip"),
    (models.CharField, "text"),
    (models.TextField, "text"),
    (models.FileField, "text"),
    (models.UUIDField, "text"),
]

_DATE_PARTS = ("year", "iso_year", "quarter", "month", "week", "day", "week_day", "iso_week_day")
_TIME_PARTS = ("hour", "minute", "second")
PARTS = {"date": _DATE_PARTS, "time": _TIME_PARTS, "datetime": ("date", "time", *_DATE_PARTS, *_TIME_PARTS)}

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,4})?", re.ASCII | re.IGNORECASE)
_DATE = re.compile(r"(\d{4})-(\d\d?)-(\d\d?)", re.ASCII)
_TIME = re.compile(r"(\d\d?):(\d\d?)(?::(\d\d?)(?:[.,](\d{1,12}))?)?", re.ASCII)
_DATETIME = re.compile(
    r"([\d-]{8,10})(?:[T ]([\d:.,]+) ?(Z|([+-])(\d\d)(?::?([0-5]\d))?)?)?", re.ASCII | re.IGNORECASE
)
_SOME_DIGITS = re.compile(r"\D*\d.*", re.ASCII)
_NETWORK = re.compile(r"(?:\[([\da-f:.]+)\]|([\da-f:.]+))(?:/(\d{1,3}))?", re.ASCII | re.IGNORECASE)


def _match(pattern: re.Pattern[str], value: object) -> re.Match[str]:
    if isinstance(value, str) and len(value) < 1000 and (found := pattern.fullmatch(value)):
        return found
    raise ValueError


def _decimal(value: object) -> Decimal:
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        raise ValueError
    return Decimal(_match(_NUMBER, str(value).strip())[0])


def _integer(value: object) -> int | Decimal:
    if type(value) is int:
        return value
    number = _decimal(value)
    if number != number.to_integral_value():
        raise ValueError
    # Writing out the digits of 1e9999 is slow, and only a total can be compared with such a number.
    return int(number) if number.adjusted() < 40 else number


def _float(value: object) -> float:
    if math.isinf(number := float(_decimal(value))):
        raise ValueError
    return number


def _text(value: object) -> str:
    if not isinstance(value, str):
        # The browser that sent a longer number has already rounded it.
        if abs(number := _decimal(value)) >= 2**53:
            raise ValueError
        return f"{number.normalize():f}"
    if re.search("[\0\ud800-\udfff]", value):
        raise ValueError
    return value


def _boolean(value: object) -> bool:
    if value not in (0, 1, "0", "1"):
        raise ValueError
    return value in (1, "1")


def _date(value: object) -> date:
    return date(*map(int, _match(_DATE, value).groups()))


def _time(value: object) -> time:
    hour, minute, second, fraction = _match(_TIME, value).groups("0")
    return time(int(hour), int(minute), int(second), int(fraction[:6].ljust(6, "0")))


def _datetime(value: object) -> datetime:
    day, clock, offset, sign, hours, minutes = _match(_DATETIME, value).groups("")
    ahead = timedelta(hours=int(hours or 0), minutes=int(minutes or 0))
    zone = fixed(-ahead if sign == "-" else ahead) if offset else timezone.get_current_timezone()
    moment = datetime.combine(_date(day), _time(clock or "0:0"), zone).astimezone(fixed.utc)
    return moment if settings.USE_TZ else timezone.make_naive(moment)


def _duration(value: object) -> timedelta:
    if isinstance(value, int | float):
        return timedelta(seconds=_float(value))
    if (length := parse_duration(_match(_SOME_DIGITS, value)[0].strip())) is None:
        raise ValueError
    return length


def _ip(value: object) -> str:
    """Reads what the browser does: leading zeros, brackets, and a short network such as 10/8."""
    if not isinstance(value, str):
        raise ValueError
    bracketed, bare, length = _match(_NETWORK, unicodedata.normalize("NFKC", value).strip()).groups()
    address = re.sub(r"(?<![^:.])0{1,2}(?=\d+(\.[\d.]*)?$)", "", bracketed or bare)
    if ":" not in address and length and int(length) <= 8 * (address.count(".") + 1):
        address += ".0" * (3 - address.count("."))
    found = ipaddress.ip_interface(f"{address}/{int(length)}" if length else address)
    return str(found.ip if found.network.num_addresses == 1 else found)


# Each raises ValueError or OverflowError for what it cannot read. The text ends the sentence "Write …".
READERS: dict[str, tuple[Callable[[object], Any], str]] = {
    "text": (_text, "text, with no NUL character or half of a surrogate pair"),
    "integer": (_integer, "a whole number, such as 42"),
    "decimal": (_decimal, "a number, such as 9.99"),
    "float": (_float, "a number, such as 7.5"),
    "boolean": (_boolean, "true or false"),
    "date": (_date, "a day that exists, as YYYY-MM-DD"),
    "datetime": (_datetime, "a date and time that exist, as YYYY-MM-DDTHH:MM, with an optional offset"),
    "time": (_time, "a time of day, as HH:MM or HH:MM:SS"),
    "duration": (_duration, "a length of time, as HH:MM:SS after any days, such as 2 01:30:00"),
    "ip": (_ip, "an address or a network, such as 192.0.2.1, 192.0.2.0/24 or 2001:db8::1"),
}

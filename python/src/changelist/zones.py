"""The time zone that a list request asks for, and the name that a reply gives it."""

import re
from datetime import timedelta, tzinfo
from datetime import timezone as fixed
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from django.conf import settings
from django.http import QueryDict
from django.utils import timezone

from .errors import SpecError, quote

# PostgreSQL reads no offset of 16 hours or more.
_OFFSET = re.compile(r"([+-])(0[0-9]|1[0-5])(?::?([0-5][0-9]))?")


@cache
def _names() -> dict[str, str]:
    """By lower case, since browsers take any. ZoneInfo itself would open any file in its folders."""
    names = available_timezones() - {"localtime", "posixrules", "Factory"}
    return {name.lower(): name for name in names}


def _read_zone(text: str) -> tzinfo:
    if offset := _OFFSET.fullmatch(text):
        ahead = timedelta(hours=int(offset[2]), minutes=int(offset[3] or 0))
        return fixed(-ahead if offset[1] == "-" else ahead)
    if name := _names().get(text.lower()):
        return ZoneInfo(name)
    raise SpecError(
        f'Unknown time zone {quote(text)}. Send a name such as "Europe/Paris", '
        'or an offset such as "+05:30", with its "+" as %2B.',
        param="timezone",
        code="unknown_time_zone",
        params={"name": text},
    )


def zone_of(params: QueryDict) -> tzinfo:
    """The zone that was asked for, or else the active one."""
    zones = [_read_zone(text) for text in dict.fromkeys(params.getlist("timezone")) if text]
    if len(zones) > 1:
        raise SpecError(
            'The parameter "timezone" is repeated. Send one.',
            param="timezone",
            code="repeated_parameter",
            params={"name": "timezone"},
        )
    # Without USE_TZ the database holds the server's wall times, and cannot convert them.
    return zones[0] if zones and settings.USE_TZ else timezone.get_current_timezone()


def zone_name(zone: tzinfo) -> str:
    """As a browser's `Intl` takes it."""
    if not isinstance(zone, fixed):
        return str(zone)
    minutes = zone.utcoffset(None) // timedelta(minutes=1)
    hours, rest = divmod(abs(minutes), 60)
    return f"{'-' if minutes < 0 else '+'}{hours:02}:{rest:02}" if minutes else "UTC"

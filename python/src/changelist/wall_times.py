"""Makes an instant of what `TruncMonth` and its like give.

In the database that is a wall time, and Django adds the zone only as it reads a row. So a comparison or a
date part would take it for UTC, and put the first of January into December.
"""

from typing import Any
from zoneinfo import ZoneInfo

from django.conf import settings
from django.db.models import DateTimeField, Func
from django.db.models.functions.datetime import TruncBase
from django.utils import timezone

from .sources import Computed, Source


class _Instant(Func):
    output_field = DateTimeField()

    def __init__(self, wall_time: Any, trunc: Any) -> None:
        super().__init__(wall_time)
        self.trunc = trunc

    def as_sql(self, compiler: Any, connection: Any, *args: Any, **kwargs: Any) -> Any:
        sql, params = compiler.compile(self.get_source_expressions()[0])
        zone, name = self.trunc.tzinfo or timezone.get_current_timezone(), self.trunc.get_tzname()
        if connection.vendor == "postgresql":
            return f"(({sql}) AT TIME ZONE %s)", (*params, connection.ops._prepare_tzname_delta(name))
        if connection.vendor == "sqlite" and isinstance(zone, ZoneInfo):
            # This takes a time from the last zone to the one before it.
            return f"django_datetime_trunc('second', {sql}, %s, %s)", (
                *params,
                connection.timezone_name,
                name,
            )
        return sql, params

    def get_group_by_cols(self) -> Any:
        return self.get_source_expressions()[0].get_group_by_cols()


def as_instant(value: Any, source: Source) -> Any:
    if not (settings.USE_TZ and isinstance(source, Computed) and isinstance(source.field, DateTimeField)):
        return value
    written = source.query.annotations[source.name] if source.expression is None else source.expression
    return _Instant(value, written) if isinstance(written, TruncBase) else value

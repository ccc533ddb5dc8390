"""Stops a statement whose spec multiplies the rows of small tables, and refuses the spec.

No count of rules can tell how long such a spec takes, since that depends on how many rows each relation leads
to. On large tables a slow query may be meant, so there the app's own `statement_timeout` decides.
"""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from math import ceil
from time import monotonic
from typing import Any

from django.db import OperationalError

from .errors import SpecError

#: The tables of a statement are small if they hold about this many rows in all.
SMALL_TABLES = 50_000

_MARK = re.compile(r"/\* changelist: (\w+) within (\d+) ms \*/")
_NAME = re.compile(r'"([^"]+)"|(\w+)')
_QUERY_CANCELED = "57014"

# The rows of a table are its pages now, by its rows a page when it was last analysed. Those of a view, a
# foreign table or a table with children are unknown.
_ARE_SMALL = """
    SELECT bool_and(relkind IN ('r', 'm') AND NOT relhassubclass) AND sum(
        pg_relation_size(oid) / current_setting('block_size')::int
        * CASE WHEN reltuples > 0 THEN reltuples / greatest(relpages, 1) ELSE 100 END
    ) <= %(most)s, extract(epoch FROM current_setting('statement_timeout')::interval) * 1000
    FROM pg_class
    WHERE relname = ANY(%(names)s::name[]) AND relkind IN ('r', 'm', 'v', 'f', 'p')
    AND (pg_table_is_visible(oid) OR trim(relnamespace::regnamespace::text, '"') = ANY(%(names)s::name[]))
"""


@dataclass(frozen=True)
class TimeLimit:
    #: The request's parameter that a refusal names.
    param: str
    milliseconds: int

    def as_comment(self) -> str:
        return f"/* changelist: {self.param} within {self.milliseconds} ms */"


def time_limit(param: str, seconds: float | None) -> TimeLimit | None:
    return None if seconds is None else TimeLimit(param, ceil(seconds * 1000))


class SharedClock:
    """One limit for several statements: each has the time that those before it left."""

    def __init__(self, param: str, seconds: float | None) -> None:
        self.param, self.seconds = param, seconds
        self.spent = 0.0

    @contextmanager
    def running(self, is_limited: bool) -> Iterator[str]:
        """Gives the mark for a statement. It must come before any other, since the first one counts."""
        if self.seconds is None or not is_limited:
            yield ""
            return
        left, start = self.seconds - self.spent, monotonic()
        try:
            yield TimeLimit(self.param, max(ceil(left * 1000), 1)).as_comment()
        except SpecError as error:
            raise SpecError(
                f"The {self.param} took more than {self.seconds:g} s in all, since they read the same "
                "related rows many times over. Take some out.",
                param=self.param,
                code="too_complex",
            ) from error
        # One that ran over and was not stopped is on large tables, where there is no limit.
        took = monotonic() - start
        self.spent += took if took < left else 0


def has_limit(sql: str) -> bool:
    return _MARK.search(sql) is not None


def _limit_in(sql: str) -> TimeLimit | None:
    """A write or a lock may have to wait for another transaction, so only a plain read has a limit."""
    found = _MARK.search(sql)
    is_read = sql.lstrip("(").startswith("SELECT") and not re.search(r" FOR (NO KEY )?UPDATE\b", sql)
    return TimeLimit(found[1], int(found[2])) if found and is_read else None


def _was_canceled(error: OperationalError) -> bool:
    # psycopg 3 and 2 have a name each.
    return any(getattr(error.__cause__, name, None) == _QUERY_CANCELED for name in ("sqlstate", "pgcode"))


def run_in_time(run: Callable[[], Any], sql: str, cursor: Any) -> Any:
    """Runs a statement under the limit that it is marked with. `cursor` is the driver's, in a transaction."""
    if (limit := _limit_in(sql)) is None:
        return run()
    names = list({quoted or bare.lower() for quoted, bare in _NAME.findall(sql)})
    cursor.execute(_ARE_SMALL, {"names": names, "most": SMALL_TABLES})
    are_small, own_limit = cursor.fetchone()
    if not are_small or 0 < own_limit <= limit.milliseconds:
        return run()
    cursor.execute(f"SAVEPOINT changelist; SET LOCAL statement_timeout = {limit.milliseconds}")
    start = monotonic()
    try:
        result = run()
    except OperationalError as error:
        if not _was_canceled(error) or (monotonic() - start) * 1000 < limit.milliseconds:
            raise
        # This takes the setting back too, and leaves the app's transaction usable.
        cursor.execute("ROLLBACK TO changelist; RELEASE changelist")
        raise SpecError(
            f"The {limit.param} took more than {limit.milliseconds / 1000:g} s, since it reads the same "
            "related rows many times over. Take some of it out.",
            param=limit.param,
            code="too_complex",
        ) from error
    cursor.execute(f"SET LOCAL statement_timeout = {int(own_limit)}; RELEASE changelist")
    return result

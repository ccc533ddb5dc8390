"""Groups the counted rows in one statement, and reads its result.

    {"by": ["genre"], "totals": [["sum", "price"]], "order": "-count"}

    SELECT col1, COUNT(*), SUM(col2) FROM (SELECT genre AS col1, price AS col2, id AS col3 FROM film) tallied
    GROUP BY col1 ORDER BY COUNT(*) DESC, col1 NULLS LAST

Django's `values().annotate()` cannot group by an aggregate, nor add a row to a group only once.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, TypedDict

from django.core.exceptions import EmptyResultSet
from django.db import connections

from ..sources import Column
from ..time_limit import SharedClock, has_limit
from . import written
from .check import Ask, Total
from .keys import is_text
from .rows import Counted


class Group(TypedDict):
    keys: list[Any]
    count: int
    totals: list[Any]


def _sum(total: Total, column: str, vendor: str) -> str:
    if total.of.type != "float" or vendor != "postgresql":
        return f"SUM({column})"
    # Added as floats, the same rows could give another sum in another order.
    by_digits = f"SUM({column}::text::numeric)"
    if not isinstance(total.of.source, Column):
        return by_digits
    # Most are a whole number of millionths with at most 15 digits, and those are much quicker to add.
    is_short = f"CASE WHEN ABS({column}) < 1e9 THEN ROUND({column} * 1e6) / 1e6 = {column} ELSE FALSE END"
    short = f"SUM(({column} * 1e6)::bigint) FILTER (WHERE {is_short}) * 0.000001"
    return f"COALESCE({short}, 0) + COALESCE({by_digits} FILTER (WHERE NOT {is_short}), 0)"


def _calls(total: Total, column: str, vendor: str) -> list[str]:
    """Two for each total: what it works out, and of how many values."""
    is_added = total.name in ("sum", "avg")
    call = _sum(total, column, vendor) if is_added else f"{total.name.upper()}({column})"
    return [call, f"COUNT({column})" if total.name == "avg" else "0"]


def _order(ask: Ask, columns: list[str], vendor: str) -> list[str]:
    terms = ["COUNT(*) DESC"] if ask.order == "-count" else []
    direction = " DESC" if ask.order == "-key" else ""
    for key, column in zip(ask.by, columns, strict=True):
        if vendor == "postgresql":
            collation = ' COLLATE "C"' if is_text(key.target) else ""
            terms.append(f"{column}{collation}{direction} NULLS LAST")
        else:
            terms += [f"{column} IS NULL", f"{column}{direction}"]
    return terms


def _statement(ask: Ask, rows: str, vendor: str) -> str:
    """All that comes after SELECT."""
    keys = [f"col{number}" for number in range(1, len(ask.by) + 1)]
    totals = enumerate(ask.totals, len(keys) + 1)
    calls = [call for number, total in totals for call in _calls(total, f"col{number}", vendor)]
    sql = f"{', '.join([*keys, 'COUNT(*)', *calls])} FROM ({rows}) tallied"
    if keys:
        sql += f" GROUP BY {', '.join(keys)} ORDER BY {', '.join(_order(ask, keys, vendor))}"
    return f"{sql} LIMIT {ask.limit}" if ask.limit else sql


@dataclass(frozen=True)
class Grouping:
    """An ask that has passed every check, and is ready to run."""

    ask: Ask
    counted: Counted
    alias: str

    def _converted(self, index: int, value: Any) -> Any:
        """What Django would make of a value of one of the selected columns."""
        connection, column = connections[self.alias], self.counted.query.select[index]
        for convert in connection.ops.get_db_converters(column) + column.get_db_converters(connection):
            value = convert(value, column, connection)
        return value

    def _total(self, index: int, value: Any, count: int) -> object:
        total = self.ask.totals[index]
        if total.name in ("min", "max"):
            return written.extreme(self._converted(len(self.ask.by) + index, value))
        # SQLite adds decimals as doubles.
        added = f"{value:.15g}" if isinstance(value, float) else value or 0
        return written.number(added) if total.name == "sum" else written.average(added, count)

    def _group(self, row: Sequence[Any]) -> Group:
        by = self.ask.by
        count, *calls = row[len(by) :]
        return {
            "keys": [written.key_value(key, self._converted(i, row[i])) for i, key in enumerate(by)],
            "count": count,
            "totals": [self._total(i, *calls[2 * i : 2 * i + 2]) for i in range(len(self.ask.totals))],
        }

    def run(self, clock: SharedClock) -> list[Group]:
        connection = connections[self.alias]
        try:
            rows, params = self.counted.query.get_compiler(self.alias).as_sql(with_col_aliases=True)
        except EmptyResultSet:
            nothing = [0 if total.name == "sum" else None for total in self.ask.totals]
            return [] if self.ask.by else [{"keys": [], "count": 0, "totals": nothing}]
        is_limited = connection.vendor == "postgresql" and (self.counted.may_be_slow or has_limit(rows))
        with clock.running(is_limited) as mark, connection.cursor() as cursor:
            cursor.execute(f"SELECT {mark}{_statement(self.ask, rows, connection.vendor)}", params)
            found = cursor.fetchall()
        return [self._group(row) for row in found]

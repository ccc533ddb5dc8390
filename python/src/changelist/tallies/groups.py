"""Groups the counted rows in one statement, and reads its result.

    {"by": ["genre"], "totals": [["sum", "price"]], "order": "-count"}

    SELECT col1, COUNT(*), SUM(col2) FROM (SELECT genre AS col1, price AS col2, id AS col3 FROM film) tallied
    GROUP BY col1 ORDER BY COUNT(*) DESC, col1 NULLS LAST

Django's `values().annotate()` cannot group by an aggregate, nor add a row to a group only once.
Bands that fit the values take a statement before that one, for their range.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any, TypedDict

from django.core.exceptions import EmptyResultSet
from django.db import connections
from django.db.models import DecimalField

from ..sources import Column
from ..time_limit import SharedClock, has_limit
from . import written
from .bands import fitted, prepare_sqlite
from .check import Ask, Key, Total
from .exact import digits_of
from .keys import is_text, key_expression
from .rows import Counted
from .written import Reader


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


def _order(key: Key, column: str, direction: str, vendor: str) -> str:
    if vendor == "postgresql":
        collation = ' COLLATE "C"' if is_text(key.target) else ""
        return f"{column}{collation}{direction} NULLS LAST"
    # SQLite's bands of one width are text.
    as_number = f"{column} + 0{direction}, " if key.width else ""
    return f"{column} IS NULL, {as_number}{column}{direction}"


def _column(index: int) -> str:
    return f"tallied.col{index + 1}"


def _statement(ask: Ask, rows: str, labels: dict[int, str], vendor: str) -> str:
    """All that comes after SELECT."""
    keys = [labels.get(index, _column(index)) for index in range(len(ask.by))]
    totals = enumerate(ask.totals, len(keys))
    calls = [call for index, total in totals for call in _calls(total, _column(index), vendor)]
    sql = f"{', '.join([*keys, 'COUNT(*)', *calls])} FROM ({rows}) tallied"
    if grouped := {_column(index): key for index, key in enumerate(ask.by) if index not in labels}:
        direction = " DESC" if ask.order == "-key" else ""
        terms = ["COUNT(*) DESC"] if ask.order == "-count" else []
        terms += [_order(key, column, direction, vendor) for column, key in grouped.items()]
        sql += f" GROUP BY {', '.join(grouped)} ORDER BY {', '.join(terms)}"
    return f"{sql} LIMIT {ask.limit}" if ask.limit else sql


def _total(total: Total, value: Any, count: int, read: Reader) -> object:
    if total.name in ("min", "max"):
        return written.extreme(read(value))
    # SQLite adds as doubles.
    added = digits_of(value or 0, "decimal")
    source = total.of.source
    if isinstance(value, float) and isinstance(source, Column) and isinstance(source.field, DecimalField):
        added = Decimal(f"{value:.{source.field.decimal_places}f}")
    return written.number(added) if total.name == "sum" else written.average(added, count)


def _group(ask: Ask, row: Sequence[Any], readers: list[Reader], vendor: str) -> Group:
    size = len(ask.by)
    count, *calls = row[size:]
    return {
        "keys": [written.key_value(key, readers[i](row[i]), vendor) for i, key in enumerate(ask.by)],
        "count": count,
        "totals": [
            _total(total, calls[2 * i], calls[2 * i + 1], readers[size + i])
            for i, total in enumerate(ask.totals)
        ],
    }


@dataclass(frozen=True)
class Grouping:
    """An ask that has passed every check, and is ready to run."""

    ask: Ask
    counted: Counted
    alias: str

    def _fetch(self, statement: str, params: Sequence[Any], clock: SharedClock) -> list[Sequence[Any]]:
        connection = connections[self.alias]
        is_limited = connection.vendor == "postgresql" and (self.counted.may_be_slow or has_limit(statement))
        if connection.vendor == "sqlite":
            prepare_sqlite(connection)
        with clock.running(is_limited) as mark, connection.cursor() as cursor:
            cursor.execute(f"SELECT {mark}{statement}", params)
            return list(cursor.fetchall())

    def _rows(self) -> tuple[str, Sequence[Any]]:
        sql, params = self.counted.query.get_compiler(self.alias).as_sql(with_col_aliases=True)
        return sql, params

    def _range(self, index: int, clock: SharedClock) -> Sequence[Any]:
        """The lowest and the highest finite value of a key."""
        (rows, params), column = self._rows(), _column(index)
        statement = f"MIN({column}), MAX({column}) FROM ({rows}) tallied"
        (ends,) = self._fetch(statement, params, clock)
        if all(end is None or digits_of(end).is_finite() for end in ends):
            return ends
        return self._fetch(f"{statement} WHERE {column} - {column} = 0", params, clock)[0]

    def _with_widths(self, clock: SharedClock) -> "Grouping":
        """The same, with its `"auto"` bands fitted to the rows."""
        query, by = self.counted.query.chain(), list(self.ask.by)
        select = list(query.select)
        for index, key in enumerate(self.ask.by):
            if key.is_auto:
                by[index] = fitted(key, *self._range(index, clock))
                select[index] = key_expression(by[index], select[index], connections[self.alias])
        query.set_select(select)
        return Grouping(replace(self.ask, by=by), replace(self.counted, query=query), self.alias)

    def _groups(self, clock: SharedClock) -> list[Group]:
        ask, vendor = self.ask, connections[self.alias].vendor
        columns, labels, params = list(self.counted.query.select), {}, []
        for index, label in self.counted.labels.items():
            query = label.query(_column(label.owner))
            sql, own_params = query.get_compiler(self.alias).as_sql()
            columns[index], labels[index] = query.select[0], f"({sql})"
            params += own_params
        rows, row_params = self._rows()
        found = self._fetch(_statement(ask, rows, labels, vendor), [*params, *row_params], clock)
        readers = [written.reader(column, connections[self.alias]) for column in columns]
        return [_group(ask, row, readers, vendor) for row in found]

    def run(self, clock: SharedClock) -> list[Group]:
        try:
            return self._with_widths(clock)._groups(clock)
        except EmptyResultSet:
            nothing = [0 if total.name == "sum" else None for total in self.ask.totals]
            return [] if self.ask.by else [{"keys": [], "count": 0, "totals": nothing}]

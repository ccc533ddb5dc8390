"""Writes a count or a total of related rows, as a subquery of its own so that two never multiply each other.

["gte", ["sum", "orders", ["exact", "paid", true], "total"], 100]
(SELECT (COALESCE(SUM(o.total), 0) >= 100) IS TRUE FROM orders o WHERE o.customer_id = c.id AND o.paid)
"""

from decimal import Decimal
from typing import Any

from django.core.exceptions import EmptyResultSet, ImproperlyConfigured
from django.db.models import BigIntegerField, Expression, Func, TextField, Value
from django.db.models.functions import Cast, Coalesce
from django.db.models.lookups import IsNull
from django.db.models.sql import Query
from django.db.models.sql.where import AND, WhereNode

from .allow_list import AllowList
from .errors import SpecError
from .expressions import check_measure
from .joins import FromRows, Rows
from .links import Path
from .plan import Total, first_relation, is_absent
from .rules import Rule
from .values import NUMERIC

#: PostgreSQL rounds a quotient. With this many more places than a rule's value, it cannot round onto that.
_SPARE_PLACES = 20
#: It keeps no more than these.
_MOST_PLACES = 1_000


class _AlwaysAsked(WhereNode):
    """Django skips a query that can have no rows, but the count of those is 0."""

    def as_sql(self, compiler: Any, connection: Any) -> Any:
        try:
            return super().as_sql(compiler, connection)
        except EmptyResultSet:
            return "1 = 0", []


def rows_to_measure(outer: Rows, start: Path, path: Path) -> Rows:
    """A subquery of the rows at `path`, each once, for the outer query's row at `start`."""
    relation = first_relation(path, start)
    is_array = relation[-1].model is None
    inner = outer.again(relation[:-1]) if is_array else outer.related(relation, each_once=True)
    if is_array or path != relation:
        inner.query.where.add(IsNull(inner.value(path, is_absent(path).source), False), AND)
    return inner


def measured(outer: Rows, inner: Rows, value: Any) -> Any:
    """`value`, which aggregates the inner rows, as a value of the outer row."""
    inner.query.where = WhereNode([_AlwaysAsked([inner.query.where])])
    return outer.select(value, inner)


def _places_in(rule: Rule) -> int:
    values = rule.value if rule.lookup in ("in", "range") else [rule.value]
    return max([0, *(-int(Decimal(value).as_tuple().exponent) for value in values)])


# These are no `Aggregate`s, for which Django would add a GROUP BY, and so give no row where there are none.
def _count(field: Any) -> Any:
    return Func(template="COUNT(*)", output_field=field)


def aggregate_call(total: Total, value: Any, vendor: str) -> Any:
    """The aggregate function over each row's `value`, which a count does without."""
    name, of, field = total.measure.name, total.measure.of, total.rule.source.field
    if of is None:
        return _count(field)
    if name in ("min", "max") or (name == "avg" and vendor != "postgresql"):
        return Func(value, function=name.upper(), output_field=field)
    # Added as floats, the same rows could give another sum in another order.
    exact = (
        Cast(Cast(value, TextField()), NUMERIC) if of.type == "float" and vendor == "postgresql" else value
    )
    added = Func(exact, function="SUM", output_field=field)
    if name == "sum":
        return Coalesce(added, Value(0), output_field=field)
    zeros = "0" * min(_places_in(total.rule) + _SPARE_PLACES, _MOST_PLACES)
    counted = Func(value, function="COUNT", output_field=field)
    return Func(
        added, counted, template="(%(expressions)s)", arg_joiner=f" * 1.{zeros} / ", output_field=field
    )


class CountAt(FromRows):
    """How many rows in scope a to-many relation leads to."""

    def __init__(self, path: Path, allow_list: AllowList) -> None:
        super().__init__(BigIntegerField(), allow_list, Query(allow_list.model))
        self.path = path

    def value_in(self, rows: Rows) -> Any:
        return measured(rows, rows_to_measure(rows, (), self.path), _count(self.output_field))


def related_count(allow_list: AllowList, path: str) -> Expression:
    """For `annotate()`: the number of related rows that are in scope, which is what `ordering` sorts by."""
    try:
        return CountAt(check_measure("count", path, None, allow_list.root, ()).links, allow_list)
    except SpecError as error:
        raise ImproperlyConfigured(f'"{path}" cannot be counted. {error}') from error

"""Writes a count or a total of related rows, as a subquery of its own so that two never multiply each other.

    ["gte", ["sum", "orders", ["exact", "paid", true], "total"], 100]

    EXISTS(SELECT FROM (SELECT customer_id, SUM(total) >= 100 FROM orders WHERE paid GROUP BY 1)
           AS g(key, passes) WHERE g.key = customer.id AND g.passes) IS TRUE

Written so, PostgreSQL chooses between one pass over all the orders, and a look at those of each customer.
Where no foreign key gives the groups, and on other databases, it is always the second:

    (SELECT SUM(total) >= 100 FROM orders WHERE paid AND customer_id = customer.id)
"""

from decimal import Decimal
from operator import eq, ge, gt, le, lt
from typing import Any

from django.core.exceptions import EmptyResultSet, ImproperlyConfigured
from django.db.models import BigIntegerField, BooleanField, Expression, Func, TextField, Value
from django.db.models.functions import Cast, Coalesce
from django.db.models.lookups import IsNull
from django.db.models.sql import Query
from django.db.models.sql.where import AND, WhereNode

from .allow_list import AllowList
from .errors import SpecError
from .expressions import check_measure
from .joins import FromRows, IsTrue, Rows, negated
from .links import Path
from .plan import Total, first_relation, is_absent
from .rules import Rule
from .sources import column_of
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


class _InGroup(Func):
    """Whether `groups`, a query of a key and a test, passes the test for one key."""

    output_field = BooleanField()

    def __init__(self, groups: Query, key: Any) -> None:
        super().__init__(key)
        self.groups = groups

    def as_sql(self, compiler: Any, connection: Any, *args: Any, **kwargs: Any) -> Any:
        groups, params = self.groups.chain().get_compiler(connection=connection).as_sql()
        key, key_params = compiler.compile(self.get_source_expressions()[0])
        found = f"SELECT FROM ({groups} GROUP BY 1) _g(key, passes) WHERE _g.key = {key} AND _g.passes"
        return f"(EXISTS({found}) IS TRUE)", (*params, *key_params)

    def get_group_by_cols(self) -> Any:
        return self.get_source_expressions()


def _passes_with_no_rows(total: Total) -> bool:
    lookup, value = total.rule.lookup, total.rule.value
    is_zero = total.measure.name in ("count", "sum")
    if lookup == "isnull" or not is_zero:
        return lookup == "isnull" and value != is_zero
    if lookup in ("in", "range"):
        return bool(0 in value if lookup == "in" else value[0] <= 0 <= value[1])
    return bool({"exact": eq, "gt": gt, "gte": ge, "lt": lt, "lte": le}[lookup](0, value))


class Measured:
    """`inner` is a query of the rows at `path`, each once, for the outer query's row at `start`."""

    def __init__(self, outer: Rows, start: Path, path: Path, *, may_group: bool = False) -> None:
        self.outer, self.relation = outer, first_relation(path, start)
        link = self.relation[-1]
        self.key = link.reverse_key if may_group else None
        if link.model is None:
            self.inner = outer.again(self.relation[:-1])
        else:
            self.inner = (outer.all_related if self.key else outer.related)(self.relation, each_once=True)
        if link.model is None or path != self.relation:
            self.inner.query.where.add(IsNull(self.inner.value(path, is_absent(path).source), False), AND)

    def value(self, aggregated: Any) -> Any:
        """What aggregates the inner rows, as a value of the outer row. It is not for groups."""
        self.inner.query.where = WhereNode([_AlwaysAsked([self.inner.query.where])])
        return self.outer.select(aggregated, self.inner)

    def passes(self, test: Any, total: Total) -> Any:
        """A condition on the outer row that is never null. The test is inside, so a range aggregates once."""
        if not self.key:
            return self.value(IsTrue(test))
        # With no related rows there is no group, so where such a row passes, the groups that fail are sought.
        seeks_failures = _passes_with_no_rows(total)
        key = self.inner.value(self.relation, column_of(self.key))
        self.inner.keep_only(key, IsTrue(negated(IsTrue(test)) if seeks_failures else test))
        found = _InGroup(self.inner.query, self.outer.key_for(self.relation))
        return negated(found) if seeks_failures else found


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
        return Measured(rows, (), self.path).value(_count(self.output_field))


def related_count(allow_list: AllowList, path: str) -> Expression:
    """For `annotate()`: the number of related rows that are in scope, which is what `ordering` sorts by."""
    try:
        return CountAt(check_measure("count", path, None, allow_list.root, ()).links, allow_list)
    except SpecError as error:
        raise ImproperlyConfigured(f'"{path}" cannot be counted. {error}') from error

"""The query of what a tally counts: each row of the list, once for each of its groups."""

from dataclasses import dataclass
from typing import Any

from django.db import connections
from django.db.models import ForeignKey, QuerySet, TextField, Value
from django.db.models.sql import Query
from django.db.models.sql.where import AND

from ..allow_list import AllowList
from ..conditions import Budget, Writer
from ..errors import SpecError, quote
from ..grouping import is_grouped
from ..jit import WithoutJit
from ..joins import Rows
from ..links import key_fields
from ..paths import Target
from ..sources import Computed
from .check import Ask
from .keys import as_declared, key_expression
from .labels import Label, labels_in


@dataclass(frozen=True)
class Counted:
    #: It selects the keys, then the values to total, and then the row's primary key. A label is null here.
    query: Any
    labels: dict[int, Label]
    #: Whether its keys and totals read related rows, so that no count of them tells how long it takes.
    may_be_slow: bool


def require_rows(queryset: QuerySet[Any], done: str = "tallied") -> None:
    """Refuses a queryset that cannot be filtered, or whose rows are not the model's."""
    query = queryset.query
    if query.combinator or query.is_sliced:
        what = f"made with {query.combinator}()" if query.combinator else "a slice"
        advice = 'Use Model.objects.filter(pk__in=rows.values("pk")).'
        raise SpecError(f"The list is {what}, so it cannot be {done}. {advice}", code="unsupported_filter")
    if is_grouped(queryset):
        raise SpecError(
            f"Each row of the list stands for a group, so it cannot be {done}.", code="unsupported_filter"
        )


def _repeats_rows(query: Any, alias: str) -> bool:
    """Whether the joins that lead to a table can bring a row of the list several times."""
    join = query.alias_map.get(alias)
    if join is None or join.parent_alias is None:
        return False
    # A scope wraps the relation that it is on.
    field = getattr(join.join_field, "join_field", join.join_field)
    is_to_one = isinstance(field, ForeignKey) or getattr(field, "one_to_one", False)
    return not is_to_one or _repeats_rows(query, join.parent_alias)


def _spread_annotations(query: Any) -> dict[str, Any]:
    """Those that can have several values for one row, as `F("tags__name")` does."""
    columns_of = Query._gen_cols  # type: ignore[attr-defined]
    return {
        name: each
        for name, each in query.annotations.items()
        if not (each.contains_aggregate or each.contains_over_clause)
        and any(_repeats_rows(query, column.alias) for column in columns_of([each], include_external=True))
    }


def _annotation_name(target: Target) -> str | None:
    source = target.source
    return source.name if isinstance(source, Computed) and source.expression is None else None


def _refuse_spread(targets: list[Target], listed: QuerySet[Any]) -> None:
    for target in targets:
        if name := _annotation_name(target):
            assert isinstance(target.source, Computed)
            query = listed.query if name in listed.query.annotations else target.source.query
            if name in _spread_annotations(query):
                raise SpecError(
                    f"{quote(name)} can have several values for one row, so it cannot be tallied here.",
                    code="unsupported_filter",
                )


def _needs_own_query(query: Any, crosses_many: bool) -> bool:
    """Whether more columns or joins would change which rows the list has, or what its annotations hold."""
    has_window = any(each.contains_over_clause for each in query.annotations.values())
    is_worked_out = query.group_by is not None or has_window
    return bool(query.distinct_fields or query.where.contains_over_clause or (crosses_many and is_worked_out))


def counted_rows(
    listed: QuerySet[Any], picked: QuerySet[Any], ask: Ask, allow_list: AllowList, budget: Budget
) -> Counted:
    """`picked` is `listed` with the ask's filter."""
    connection = connections[picked.db]
    keys, totalled = [key.target for key in ask.by], [total.of for total in ask.totals]
    crosses_many = any(link.many for target in keys for link in target.links)
    query: Any = picked.query.chain()
    query.select_for_update = False
    if _needs_own_query(query, crosses_many):
        own_keys: Any = QuerySet(picked.model, query, picked.db).values("pk")
        query = QuerySet(picked.model, using=picked.db).filter(pk__in=own_keys).query
    apart = [target for target in keys if _annotation_name(target) not in query.annotations]
    _refuse_spread(apart + totalled, listed)

    spread = _spread_annotations(query)
    if query.group_by is True:
        query.group_by = tuple(spread.values())
    is_repeated = query.group_by is None and any(_repeats_rows(query, alias) for alias in query.alias_map)
    query.distinct = bool(crosses_many or is_repeated or spread or query.extra_tables)

    rows = Rows(query, allow_list, listed)
    writer = Writer(allow_list, connection.vendor, may_join=False, is_limited=True)

    def value_of(target: Target) -> Any:
        return as_declared(target, writer.operand((), target, rows), connection.vendor)

    labels = labels_in(ask.by, connection)
    writer.cost += len(labels)
    grouped = [
        Value(None, TextField()) if index in labels else key_expression(key, value_of(key.target), connection)
        for index, key in enumerate(ask.by)
    ]
    values = map(value_of, totalled)
    for _ in {link for target in keys for link in target.links if link.many}:
        writer.count_subquery()
    budget.charge(writer, listed)
    own_key = [field.get_col(query.get_initial_alias()) for field in key_fields(query.model)]
    rows.keep_only(*grouped, *values, *own_key)
    if writer.subqueries:
        query.where.add(WithoutJit(), AND)
    return Counted(query, labels, writer.subqueries > 0)

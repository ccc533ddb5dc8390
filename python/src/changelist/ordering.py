"""Sorts a queryset as a request asks, and then in an order that keeps its pages apart."""

from typing import Any

from django.db.models import F, OrderBy, QuerySet
from django.db.models.sql.where import AND

from .allow_list import AllowList
from .errors import SpecError, quote
from .fields import Node
from .filtering import M
from .grouping import is_grouped, shown
from .jit import WithoutJit
from .joins import Rows, ValueAt
from .links import Path
from .paths import links_of, resolve, to_value
from .shown_order import may_be_null, shown_text
from .sort_terms import SortTerm, read_ordering
from .sources import Column, Computed
from .time_limit import time_limit
from .totals import CountAt

MAX_ORDERING = 10


def _sort_value(nodes: list[Node], queryset: QuerySet[Any], allow_list: AllowList) -> Any:
    links, source = links_of(nodes), nodes[-1].source
    assert source is not None
    if (
        isinstance(source, Computed)
        and source.expression is None
        and source.name in queryset.query.annotations
    ):
        return F(source.name)
    hops = [hop for node in nodes for hop in node.hops]
    # Django's own join would let the order give away the values of rows that are out of scope.
    is_scoped = any(allow_list.scopes_of(hop.related_model) for hop in hops[:-1])
    if isinstance(source, Column) and _is_own(nodes) and not is_scoped:
        return F("__".join(hop.name for hop in hops))
    return ValueAt(links, source, allow_list, queryset.query)


def _is_shown(nodes: list[Node], queryset: QuerySet[Any], allow_list: AllowList) -> bool:
    assert nodes[-1].source is not None
    value = Rows(queryset.query.chain(), allow_list, queryset).value(links_of(nodes), nodes[-1].source)
    place = getattr(value, "alias", None), getattr(value, "target", value)
    return any(
        place == (getattr(each, "alias", None), getattr(each, "target", each))
        for each in shown(queryset).values()
    )


def _is_own(nodes: list[Node]) -> bool:
    """Whether the value is in the row itself, as a column, an inherited one, or a foreign key."""
    hops = [hop for node in nodes for hop in node.hops]
    return len(hops) < 2 or (len(hops) == 2 and getattr(hops[0], "foreign_related_fields", ()) == (hops[1],))


def _counted(path: str, index: int, allow_list: AllowList) -> Path | None:
    """For `reviews__count`, what leads to the reviews. A related field that is named `count` comes first."""
    relation, _, last = path.rpartition("__")
    if not relation or last != "count":
        return None
    nodes, rest = resolve(allow_list.root, relation, (index,))
    *before, counted = nodes
    is_countable = counted.type == "relation" and counted.many and not any(node.many for node in before)
    if rest or not is_countable or counted.children.get(last):
        return None
    if not allow_list.allow_expressions:
        raise SpecError(
            f"Rows cannot be sorted by {quote(path)}. Counts are off unless allow_expressions is set.",
            (index,),
            code="cannot_sort",
            params={"path": path},
        )
    return links_of(nodes)


def _count_term(term: SortTerm, index: int, queryset: QuerySet[Any], count: CountAt) -> Any:
    if queryset.query.combinator or is_grouped(queryset):
        raise SpecError(
            f"A list of groups, or of several queries, cannot be sorted by {quote(term.written)}.",
            (index,),
            code="cannot_sort",
            params={"path": term.path},
        )
    # After `reverse()`, Django turns every term round.
    return OrderBy(count, term.descending == queryset.query.standard_ordering)


def _with_limits(queryset: QuerySet[M], allow_list: AllowList) -> QuerySet[M]:
    """Sorting by a count is work of the same kind as filtering by one, so it has the same guards."""
    guarded = queryset.all()
    guarded.query.where.add(WithoutJit(time_limit("ordering", allow_list.max_seconds)), AND)
    return guarded


def _term(term: SortTerm, index: int, queryset: QuerySet[Any], allow_list: AllowList, as_shown: bool) -> Any:
    written, path, descending = term
    # A leading minus is part of the name where only that reading fits.
    if written in allow_list.root.children and path not in allow_list.root.children:
        path, descending = written, False
    if counted := _counted(path, index, allow_list):
        return _count_term(term, index, queryset, CountAt(counted, allow_list))
    nodes, rest = resolve(allow_list.root, path, (index,))
    nodes = to_value(nodes)
    lookups = nodes[-1].allow.lookups
    if rest or any(node.many for node in nodes) or (lookups is not None and set(lookups) <= {"isnull"}):
        raise SpecError(
            f"Rows cannot be sorted by {quote(written)}.", (index,), code="cannot_sort", params={"path": path}
        )
    if is_grouped(queryset) and not _is_shown(nodes, queryset, allow_list):
        raise SpecError(
            f"Each row stands for a group, which has no one {quote(written)} to sort by.",
            (index,),
            code="cannot_sort",
            params={"path": path},
        )
    value = _sort_value(nodes, queryset, allow_list)
    if queryset.query.combinator and not isinstance(value, F):
        raise SpecError(
            f"The list is made with {queryset.query.combinator}(), "
            f"so it cannot be sorted by {quote(written)}.",
            (index,),
            code="cannot_sort",
            params={"path": path},
        )
    # A union can be sorted only by its own columns.
    text = shown_text(value, nodes) if as_shown and not queryset.query.combinator else None
    # Where nothing is null, the usual order lets a plain index serve both directions.
    nulls_last = not descending or (as_shown and (text is not None or may_be_null(nodes, allow_list)))
    if not queryset.query.standard_ordering:
        # After `reverse()`, Django turns every term round.
        descending, nulls_last = not descending, not nulls_last
    return OrderBy(
        text or value, descending, nulls_first=not nulls_last or None, nulls_last=nulls_last or None
    )


def _without_distinct_on(queryset: QuerySet[M]) -> QuerySet[M]:
    """The same rows, free to be sorted. With `distinct("field")`, the order also picks the rows."""
    rows = queryset.all()
    # The app's own joins may bring a row several times.
    rows.query.distinct, rows.query.distinct_fields = len(queryset.query.alias_map) > 1, ()
    return rows.filter(pk__in=queryset.values("pk"))


def apply_ordering(
    queryset: QuerySet[M], text: str, allow_list: AllowList, *, as_shown: bool = False
) -> QuerySet[M]:
    asked = read_ordering(text)
    if len(asked) > MAX_ORDERING:
        raise SpecError(
            f"The ordering has more than {MAX_ORDERING} fields. Take some out.",
            code="too_many_sort_fields",
            params={"limit": MAX_ORDERING},
        )
    terms = [_term(term, index, queryset, allow_list, as_shown) for index, term in enumerate(asked)]
    if any(isinstance(term.expression, CountAt) for term in terms):
        queryset = _with_limits(queryset, allow_list)
    query: Any = queryset.query
    own = query.extra_order_by or query.order_by
    # Without a unique last term, a row can be on two pages or on none.
    if is_grouped(queryset):
        return queryset.order_by(*terms, *own, *map(F, shown(queryset)))
    if query.distinct_fields:
        # What is sorted first must be the distinct fields, and all of them.
        queryset = queryset.order_by(*own, *query.distinct_fields[len(own) :], "pk")
        return _without_distinct_on(queryset).order_by(*terms, *own, "pk") if terms else queryset
    default = queryset.model._meta.ordering if query.default_ordering else None
    return queryset.order_by(*terms, *(own or default or ()), "pk")

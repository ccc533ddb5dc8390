"""Answers AutoComplete's protocol: rows that match a `term`, or the rows of some `id`s, by name."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from django.db.models import QuerySet
from django.http import QueryDict

from .allow_list import AllowList
from .errors import SpecError, quote
from .filtering import apply_search, apply_spec
from .joins import ValueAt
from .listing import about, positive
from .ordering import apply_ordering
from .paths import links_of, resolve, to_value
from .spec import check_spec


def _with_ids(rows: QuerySet[Any], ids: list[str], key: str) -> QuerySet[Any]:
    """An id that cannot be a key names no row, and does not keep the others from being named."""
    keys = AllowList(rows.model, [key])
    valid = []
    for each in ids:
        with suppress(SpecError):
            check_spec(["exact", key, each], keys)
            valid.append(each)
    return apply_spec(rows, ["in", key, valid], keys)


def suggestions(
    rows: QuerySet[Any],
    allow_list: AllowList,
    params: QueryDict,
    describe: Callable[[Any], tuple[object, object]],
    *,
    key: str = "pk",
    page_size: int = 20,
    max_ids: int = 100,
) -> dict[str, object]:
    """One page of the reply. `describe` gives a row's key and name."""
    ids = params.getlist("id")[:max_ids]
    size = len(ids) or page_size
    start = (positive(params.get("page"), 1) - 1) * size
    with about("term"):
        rows = _with_ids(rows, ids, key) if ids else apply_search(rows, params.get("term", ""), allow_list)
        # One row more than a page tells whether there is another, with no count.
        found = list(apply_ordering(rows, "", allow_list)[start : start + size + 1])
    results = [
        {"id": id if isinstance(id, int) and abs(id) < 2**53 else str(id), "text": name}
        for id, name in map(describe, found[:size])
    ]
    return {"results": results, "pagination": {"more": len(found) > size}}


def related_names(queryset: QuerySet[Any], allow_list: AllowList, params: QueryDict) -> dict[str, object]:
    """The names for the relation at `path`. Only rows in scope that the list leads to are named."""
    path = params.get("path", "")
    with about("path"):
        nodes, rest = resolve(allow_list.root, path, ())
        relation = nodes[-1]
        if rest or not relation.title:
            raise SpecError(
                f"The allow-list does not give {quote(path)} autocomplete=True.", code="bad_setup"
            )
        if combinator := queryset.query.combinator:
            raise SpecError(
                f"The list is made with {combinator}(), so it cannot give names.", code="bad_setup"
            )
    title = relation.children[relation.title]
    own = AllowList(
        relation.model,
        [relation.key, title.allow] if relation.title != relation.key else [title.allow],
        search=[relation.title],
        scopes=allow_list.scopes,
    )

    def value(names: str, within: AllowList, rows: QuerySet[Any]) -> ValueAt:
        steps = to_value(resolve(within.root, names, ())[0])
        assert steps[-1].source is not None
        return ValueAt(links_of(steps), steps[-1].source, within, rows.query)

    listed = queryset.order_by()
    listed.query.distinct, listed.query.distinct_fields = False, ()
    listed.query.select_for_update = False
    reached = listed.annotate(_key=value(path, allow_list, queryset)).values("_key")
    rows = relation.model._base_manager.using(queryset.db)
    rows = rows.annotate(_key=value(relation.key, own, rows), _name=value(relation.title, own, rows))
    rows = rows.filter(_key__in=reached).order_by("_name").values_list("_key", "_name")
    return suggestions(rows, own, params, lambda row: (row[0], str(row[1] or row[0])), key=relation.key)

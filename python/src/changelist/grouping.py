"""Tells a list of rows from a list of groups, such as `values("status").annotate(n=Count("id"))`."""

from typing import Any

from django.db.models import QuerySet

from .links import key_fields


def shown(queryset: QuerySet[Any]) -> dict[str, Any]:
    """By name, what each row of a `values()` queryset holds."""
    query: Any = queryset.query
    return {**dict(zip(query.values_select, query.select, strict=False)), **query.annotation_select}


def is_grouped(queryset: QuerySet[Any]) -> bool:
    """Whether one row of the list can stand for several of the model's. A column more would then split it."""
    query: Any = queryset.query
    columns: Any
    if isinstance(query.group_by, tuple):
        columns = query.group_by
    elif query.distinct and not query.distinct_fields and not query.default_cols:
        columns = shown(queryset).values()
    else:
        return False
    columns = [getattr(each, "source", each) for each in columns]
    own = {each.target for each in columns if getattr(each, "alias", None) == query.base_table}
    return not own.issuperset(key_fields(query.model))

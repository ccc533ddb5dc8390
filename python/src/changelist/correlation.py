"""Ties the rows of a subquery to one row of the query around it."""

from typing import Any

from django.core.exceptions import FullResultSet
from django.db.models import CharField, Lookup, TextField
from django.db.models.expressions import Col, ResolvedOuterRef
from django.db.models.functions import Cast
from django.db.models.lookups import Exact
from django.db.models.sql.where import AND

from .links import Link


class _Outer(ResolvedOuterRef):
    """A column of the enclosing query, kept out of sight while the subquery's own aliases are renamed."""

    def __init__(self, column: Any) -> None:
        super().__init__("outer")
        self.column = column

    def resolve_expression(self, *args: Any, **kwargs: Any) -> Any:
        return self.column


class _Restriction(Lookup):
    """What a relation adds to its join, such as a content type. A column of each side carries its alias."""

    prepare_rhs = False

    def __init__(self, join_field: Any, inner: Any, outer: Any) -> None:
        super().__init__(inner, outer)
        self.join_field = join_field

    def as_sql(self, compiler: Any, connection: Any) -> Any:
        if restriction := self.join_field.get_extra_restriction(self.lhs.alias, self.rhs.alias):
            sql, params = compiler.compile(restriction)
            return f"({sql})", params
        raise FullResultSet


def tie(query: Any, fields: Any, columns: Any) -> None:
    """Keeps the rows of a subquery whose fields equal columns of the query around it."""
    alias = query.get_initial_alias()
    for field, column in zip(fields, columns, strict=True):
        query.where.add(Exact(Col(alias, field), _Outer(column)), AND)


def _joining_fields(link: Link, outer_model: Any) -> Any:
    """Pairs of a field of `outer_model` and one of the link's model."""
    if hasattr(link.join_field, "get_joining_fields"):
        return link.join_field.get_joining_fields()
    # Before 5.0, Django gives only the names of the columns.
    outer, inner = ({f.column: f for f in each._meta.concrete_fields} for each in (outer_model, link.model))
    return [(outer[left], inner[right]) for left, right in link.join_field.get_joining_columns()]


def _is_text(field: Any) -> bool:
    return _is_text(field.target_field) if field.is_relation else isinstance(field, CharField | TextField)


def tie_as_joined(query: Any, link: Link, outer_model: Any, outer_alias: str) -> None:
    """Keeps the rows that a join would reach, for a relation that is no foreign key, such as generic tags."""
    alias = query.get_initial_alias()
    pairs = [(Col(alias, own), Col(outer_alias, other)) for other, own in _joining_fields(link, outer_model)]
    for pair in pairs:
        # A generic relation may hold any model's key as text.
        as_text = any(_is_text(each.target) for each in pair)
        inner, outer = (
            Cast(each, TextField()) if as_text and not _is_text(each.target) else each for each in pair
        )
        query.where.add(Exact(inner, _Outer(outer)), AND)
    query.where.add(_Restriction(link.join_field, pairs[0][0], _Outer(pairs[0][1])), AND)

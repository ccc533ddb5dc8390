"""Where an allowed field's value comes from. `field` says how each is typed and compared."""

from dataclasses import dataclass
from typing import Any

from django.core.exceptions import FieldError
from django.db import models
from django.db.models import Count, Exists, Model, Q, Subquery
from django.db.models.sql import Query

from .links import joins_many


@dataclass(frozen=True)
class Column:
    column: Any
    field: Any


@dataclass(frozen=True)
class JsonKey:
    column: Any
    keys: tuple[str, ...]
    field: Any


@dataclass(frozen=True)
class Item:
    """One item of an ArrayField."""

    field: Any


@dataclass(frozen=True, eq=False)
class Computed:
    """The app's own expression or condition, or with no `expression` an annotation of `query`."""

    name: str
    expression: Any
    #: Not a queryset, which would fetch all of its rows when it is pickled.
    query: Query
    field: Any
    nullable: bool
    #: Whether it needs a subquery of its own, as aggregates do so that two cannot multiply each other.
    is_apart: bool
    has_subquery: bool


Source = Column | JsonKey | Item | Computed


def column_of(column: Any) -> Column:
    return Column(column, column.output_field if getattr(column, "generated", False) else column)


def _field_of(resolved: Any) -> Any:
    field = resolved.output_field
    # A total can outgrow the column that it adds up, and Django would take such a bound for no match.
    return models.BigIntegerField() if isinstance(field, models.IntegerField) else field


def _has_subquery(resolved: Any) -> bool:
    if isinstance(resolved, Query | Subquery):
        return True
    return resolved is not None and any(map(_has_subquery, resolved.get_source_expressions()))


def annotation_of(query: Query, name: str) -> Computed:
    resolved = query.annotations[name]
    nullable = not isinstance(resolved, Count | Exists)
    return Computed(name, None, query, _field_of(resolved), nullable, True, _has_subquery(resolved))


def computed(model: type[Model], name: str, expression: Any) -> Computed:
    """Raises FieldError for an expression that does not give each row one value."""
    if not hasattr(expression, "resolve_expression"):
        raise FieldError("its value must be an expression, such as F() or Sum(), or a Q()")
    trial: Any = Query(model)
    resolved = expression.resolve_expression(trial)
    to_many = joins_many(trial)
    is_condition = isinstance(expression, Q)
    if resolved.contains_over_clause:
        raise FieldError("a window function must be an annotation of the queryset")
    if to_many and not is_condition and not resolved.contains_aggregate:
        raise FieldError("its value crosses a to-many relation, so it needs an aggregate such as Max()")
    return Computed(
        name,
        expression,
        model._base_manager.all().query,
        models.BooleanField() if is_condition else _field_of(resolved),
        nullable=not isinstance(expression, Q | Count | Exists),
        is_apart=to_many or resolved.contains_aggregate,
        has_subquery=_has_subquery(resolved),
    )

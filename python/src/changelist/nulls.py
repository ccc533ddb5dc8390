"""Keeps a subquery that can have no rows null. Django takes it to mean that the whole list has none."""

from typing import Any

from django.core.exceptions import EmptyResultSet
from django.db.models import DecimalField, Exists, Func, Subquery, Value
from django.db.models.functions import Cast
from django.db.models.sql import Query

from .values import NUMERIC


class _OrNull(Func):
    def as_sql(self, compiler: Any, connection: Any, *args: Any, **kwargs: Any) -> Any:
        try:
            return compiler.compile(self.get_source_expressions()[0])
        except EmptyResultSet:
            # PostgreSQL finds no SUM or EXTRACT for a null that has no type. A decimal may lack its size.
            field = NUMERIC if isinstance(self.output_field, DecimalField) else self.output_field
            return compiler.compile(Cast(Value(None), field))


def or_null(value: Any, field: Any) -> Any:
    is_subquery = isinstance(value, Query | Subquery) and not isinstance(value, Exists)
    return _OrNull(value, output_field=field) if is_subquery else value

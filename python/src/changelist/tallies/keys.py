"""Writes a key as what the database groups by."""

from typing import Any

from django.db.models import DateField, Func, TextField
from django.db.models.functions import Cast, Collate, Left

from ..paths import Target
from ..sources import Column, Computed
from .bands import by_edges, by_width
from .check import Key

_CUT_TO_WHOLE = {"postgresql": "TRUNC(@::numeric)", "sqlite": "CAST(@ AS INTEGER)"}


class _Written(Func):
    """SQL in which each `@` stands for one value. The rest is this module's own text, and digits."""

    def __init__(self, sql: str, value: Any) -> None:
        # No converter is to take the result for the value's own type.
        super().__init__(value, output_field=TextField())
        self.sql = sql

    def as_sql(self, compiler: Any, connection: Any, *args: Any, **kwargs: Any) -> Any:
        sql, params = compiler.compile(self.get_source_expressions()[0])
        return f"({self.sql.replace('@', f'({sql})')})", tuple(params) * self.sql.count("@")


def is_text(target: Target) -> bool:
    """Whether the database holds it as text, which it does not for a UUID."""
    return target.type == "text" and target.source.field.get_internal_type() != "UUIDField"


def is_as_stored(target: Target, connection: Any) -> bool:
    """Whether only the same value counts as equal. It is then grouped as it is, which an index can serve."""
    if not is_text(target):
        return True
    field = target.source.field
    is_usual = (field.db_type(connection) or "").startswith(("varchar", "text"))
    return isinstance(target.source, Column) and is_usual and not getattr(field, "db_collation", None)


def as_declared(target: Target, value: Any, vendor: str) -> Any:
    """A computed value as the type that the app gave it. `output_field` converts nothing in the database."""
    if not isinstance(target.source, Computed) or target.parts:
        return value
    if target.type == "integer" and vendor in _CUT_TO_WHOLE:
        return _Written(_CUT_TO_WHOLE[vendor], value)
    # A date plus a duration is a timestamp.
    return Cast(value, DateField()) if target.type == "date" else value


def key_expression(key: Key, value: Any, connection: Any) -> Any:
    """Bands that have no width yet leave the value as it is."""
    vendor = connection.vendor
    if key.edges:
        return _Written(by_edges(key, vendor), value)
    if key.width:
        return _Written(by_width(key, vendor), value)
    if key.prefix:
        value = Left(Cast(value, TextField()), key.prefix, output_field=TextField())
    elif is_as_stored(key.target, connection):
        return value
    return Collate(Cast(value, TextField()), "C") if vendor == "postgresql" else value

"""Writes a key as what the database groups by. For a band that is its number, and not yet its edge."""

from decimal import Decimal
from math import ceil
from typing import Any

from django.db.models import BigIntegerField, Func, TextField
from django.db.models.functions import Cast, Collate, Left

from ..errors import SpecError
from ..paths import Target
from ..sources import Column
from .check import Key

#: Below this, a double holds each whole number, and never rounds a quotient of two up to a whole one.
_SAFE = 10**15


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


def _is_plain_text(target: Target, connection: Any) -> bool:
    """Whether only the same text counts as equal. It is then grouped as it is, which an index can serve."""
    field = target.source.field
    is_usual = (field.db_type(connection) or "").startswith(("varchar", "text"))
    return isinstance(target.source, Column) and is_usual and not getattr(field, "db_collation", None)


def _by_edges(edges: tuple[Decimal, ...], kind: str, vendor: str) -> str:
    """How many edges are not above the value."""
    if vendor != "postgresql":
        above = (f"WHEN @ < {edge:f} THEN {index}" for index, edge in enumerate(edges))
        return f"CASE WHEN @ IS NULL THEN NULL {' '.join(above)} ELSE {len(edges)} END"
    # Doubles are in the order of their digits, so these quicker types give the same bands.
    if kind == "integer" and max(map(abs, edges)) < _SAFE:
        cast, edges = "bigint", tuple(Decimal(ceil(edge)) for edge in edges)
    else:
        cast = "float8" if kind == "float" else "numeric"
    return f"WIDTH_BUCKET(@::{cast}, '{{{','.join(f'{edge:f}' for edge in edges)}}}'::{cast}[])"


def _by_width(width: Decimal, target: Target, vendor: str) -> str:
    """The value divided by the width, rounded down."""
    if vendor != "postgresql":
        if width * _SAFE < 1:
            raise SpecError("Only PostgreSQL can make bands this narrow.", code="unsupported_filter")
        # As doubles, 0.3 / 0.1 is just under 3.
        return f"FLOOR(ROUND(@ * 1.0 / {width:f}, 9))"

    digits = "@::text::numeric" if target.type == "float" else "@::numeric"
    # A quotient would be rounded, and DIV cuts towards zero.
    exact = f"DIV({digits}, {width:f}) - (MOD({digits}, {width:f}) < 0)::int"
    if target.type == "decimal" or width != int(width) or width >= _SAFE:
        return exact
    # Doubles are several times quicker than digits.
    quick = f"FLOOR({'FLOOR(@)' if target.type == 'float' else '@'}::float8 / {int(width)})::bigint"
    field = target.source.field
    if (
        target.type == "integer"
        and isinstance(target.source, Column)
        and not isinstance(field, BigIntegerField)
    ):
        return quick
    return f"CASE WHEN @ BETWEEN -{_SAFE} AND {_SAFE} THEN {quick} ELSE {exact} END"


def key_expression(key: Key, value: Any, connection: Any) -> Any:
    vendor = connection.vendor
    if key.edges:
        return _Written(_by_edges(key.edges, key.target.type, vendor), value)
    if key.width:
        return _Written(_by_width(key.width, key.target, vendor), value)
    if key.prefix:
        value = Left(Cast(value, TextField()), key.prefix, output_field=TextField())
    elif not is_text(key.target) or _is_plain_text(key.target, connection):
        return value
    return Collate(Cast(value, TextField()), "C") if vendor == "postgresql" else value

"""Writes one rule as a lookup on its value, or on two."""

import re
from datetime import date, datetime, time, tzinfo
from typing import Any
from zoneinfo import ZoneInfo

from django.conf import settings
from django.db.models import (
    BigIntegerField,
    CharField,
    DateTimeField,
    ExpressionWrapper,
    FloatField,
    IntegerField,
    Lookup,
    TextField,
)
from django.db.models.expressions import Col
from django.db.models.functions import Cast, Collate
from django.db.models.lookups import Exact, GreaterThan, GreaterThanOrEqual, In, LessThan, LessThanOrEqual
from django.db.models.sql.where import WhereNode

from .errors import SpecError, quote
from .expressions import Comparison
from .joins import IsTrue
from .paths import Target
from .rules import TEXT_LOOKUPS, Rule
from .sources import Computed
from .values import NUMERIC

# PostgreSQL takes these names for abbreviations, which have no summer time.
_ZONES = {"CET": "Europe/Brussels", "MET": "Europe/Brussels", "EET": "Europe/Athens", "WET": "Europe/Lisbon"}

_SIGNS = {"exact": "=", "gt": ">", "gte": ">=", "lt": "<", "lte": "<=", "within": "<<="}

# Types whose name, without a length, cuts and rounds nothing.
_ARRAY_TYPES = re.compile(
    r"(smallint|integer|bigint|numeric|double precision|varchar|text|uuid|boolean|interval|date|time"
    r"|timestamp with time zone)(\(.*\))?"
)
_SHORT_LIST = 16

# A field's own lookups may be meant for plain values only.
_COMPARATORS = {
    "exact": Exact,
    "gt": GreaterThan,
    "gte": GreaterThanOrEqual,
    "lt": LessThan,
    "lte": LessThanOrEqual,
}


def _is_stored_as_is(field: Any) -> bool:
    """Whether a field is known to do nothing to a value, as Django's own integer and text fields."""
    is_own = type(field).__module__ == IntegerField.__module__
    return isinstance(field, type(NUMERIC)) or (
        is_own and isinstance(field, IntegerField | CharField | TextField)
    )


def _array_text(values: list[Any]) -> str:
    """Django and the driver would handle each value in turn, for each statement, which is far slower."""
    escaped = (str(value).replace("\\", "\\\\").replace('"', '\\"') for value in values)
    return '{"' + '","'.join(escaped) + '"}'


class _InArray(In):
    """One parameter for a long list. Its type is the column's own, since only then is the list hashed."""

    def get_prep_lookup(self) -> Any:
        return self.rhs if _is_stored_as_is(self.lhs.output_field) else super().get_prep_lookup()

    def as_postgresql(self, compiler: Any, connection: Any) -> Any:
        field = self.lhs.output_field
        known = _ARRAY_TYPES.fullmatch(field.cast_db_type(connection) or "")
        if not known:
            return self.as_sql(compiler, connection)
        sql, params = self.process_lhs(compiler, connection)
        sql = sql if isinstance(self.lhs, Col) else f"({sql})::{known[1]}"
        values: object
        if _is_stored_as_is(field):
            values = _array_text(self.rhs)
        else:
            values = [field.get_db_prep_value(value, connection, prepared=True) for value in self.rhs]
        return f"{sql} = ANY(%s::{known[1]}[])", (*params, values)


class _Inet(Lookup):
    """Django's own lookups take addresses, but no networks. `rhs` is a lookup's name and its argument."""

    prepare_rhs = False

    def as_sql(self, compiler: Any, connection: Any) -> Any:
        sql, params = self.process_lhs(compiler, connection)
        lookup, value = self.rhs
        if lookup == "range":
            return f"{sql} BETWEEN %s::inet AND %s::inet", (*params, *value)
        test = "= ANY(%s::inet[])" if lookup == "in" else f"{_SIGNS[lookup]} %s::inet"
        return f"{sql} {test}", (*params, value)


def _part_of(value: Any, part: str, zone: tzinfo) -> Any:
    transform = value.get_transform(part)
    if isinstance(value.output_field, DateTimeField):
        name = _ZONES.get(str(zone))
        return transform(value, tzinfo=ZoneInfo(name) if name else zone)
    return transform(value)


def _in_year(rule: Rule, value: Any, zone: tzinfo) -> Any:
    """As bounds, which an index can serve. Django's own would take whatever zone is active when it runs."""

    def start(year: int) -> date:
        day = date(year, 1, 1) if rule.part == "year" else date.fromisocalendar(year, 1, 1)
        if not isinstance(value.output_field, DateTimeField):
            return day
        return datetime.combine(day, time(), zone if settings.USE_TZ else None)

    first, after = start(rule.value), start(rule.value + 1)
    bounds = {
        "exact": [("gte", first), ("lt", after)],
        "gt": [("gte", after)],
        "gte": [("gte", first)],
        "lt": [("lt", first)],
        "lte": [("lt", after)],
    }
    return WhereNode([value.get_lookup(name)(value, bound) for name, bound in bounds[rule.lookup]])


def _for_text(rule: Rule, value: Any) -> Any:
    """On PostgreSQL, text is ordered by code point, and a pattern needs a collation that is deterministic."""
    field = rule.source.field
    if rule.lookup in ("gt", "gte", "lt", "lte", "range") and field.get_internal_type() != "UUIDField":
        return ExpressionWrapper(Collate(value, "C"), field)
    is_doubtful = getattr(field, "db_collation", None) not in (None, "C", "POSIX")
    if rule.lookup in TEXT_LOOKUPS and (is_doubtful or isinstance(rule.source, Computed)):
        return Cast(Collate(Cast(value, TextField()), "default"), TextField())
    return value


def compare(rule: Rule, value: Any, vendor: str, zone: tzinfo) -> Any:
    """A rule other than `isnull`, without its negation. It is null, and so not true, where the value is."""
    lookup, argument = rule.lookup, rule.value
    if isinstance(value, IsTrue) and lookup == "exact" and argument:
        return value.get_source_expressions()[0]
    if rule.type == "ip" and vendor == "postgresql":
        return _Inet(value, (lookup, argument))
    elif rule.type == "ip" and (lookup not in ("exact", "in") or "/" in str(argument)):
        raise SpecError(
            "Only PostgreSQL can compare addresses by order or by network.",
            rule.at,
            code="unsupported_filter",
        )
    # Only some years have bounds that a date can hold.
    elif rule.part in ("year", "iso_year") and lookup in _SIGNS and 1 < argument < 9998:
        return _in_year(rule, value, zone)
    elif rule.part in ("date", "time"):
        value = _part_of(value, rule.part, zone)
    elif rule.part:
        # For text, the cast puts brackets around a weekday's "+ 1", and drops a second's ".000000".
        as_integer: Any = Cast if lookup in TEXT_LOOKUPS else ExpressionWrapper
        value = as_integer(_part_of(value, rule.part, zone), IntegerField())
    elif rule.type == "integer" and isinstance(rule.source, Computed):
        value = ExpressionWrapper(value, BigIntegerField())
    elif rule.type == "text" and vendor == "postgresql":
        value = _for_text(rule, value)

    kind = value.get_lookup(lookup)
    if kind is None:
        raise SpecError(f"This field has no lookup {quote(lookup)}.", rule.at, code="unsupported_filter")
    return (_InArray if kind is In and len(argument) > _SHORT_LIST else kind)(value, argument)


def operand(target: Target, value: Any, zone: tzinfo) -> Any:
    """A field's value with its date part taken, for a comparison or a total."""
    if target.part is None:
        return value
    value = _part_of(value, target.part, zone)
    return Cast(value, IntegerField()) if target.type == "integer" else value


def compare_fields(comparison: Comparison, left: Any, right: Any, vendor: str) -> Any:
    """One operand against another, without its negation. It is null, and so not true, where either is."""
    types, sides = {comparison.left.type, comparison.right.type}, [left, right]
    if types == {"ip"} and vendor != "postgresql" and comparison.lookup != "exact":
        raise SpecError(
            "Only PostgreSQL can compare addresses by order.", comparison.at, code="unsupported_filter"
        )
    if vendor == "postgresql" and types == {"text"}:
        sides = [Collate(Cast(side, TextField()), "C") for side in sides]
    elif vendor == "postgresql" and "float" in types:
        sides = [Cast(side, FloatField()) for side in sides]
    return _COMPARATORS[comparison.lookup](*sides)

"""Reads a key of a JSONField as a declared type. A value of another type is null, and never an error."""

from dataclasses import dataclass
from typing import Any

from django.db import models
from django.db.models import Case, Func, TextField, Value, When
from django.db.models.fields.json import KeyTextTransform, KeyTransform
from django.db.models.functions import Cast
from django.db.models.lookups import In, Regex

from .values import NUMERIC

_NUMBER = r"-?[0-9]{1,200}(\.[0-9]{1,200})?([eE][+-]?[0-9]{1,2})?"
_LEAP_YEAR = "([0-9]{2}(0[48]|[2468][048]|[13579][26])|([02468][048]|[13579][26])00)"
_MONTH_AND_DAY = "((0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)"


@dataclass(frozen=True)
class JsonType:
    field: Any
    #: What the text must look like before a cast is safe.
    pattern: str = ""


JSON_TYPES = {
    "text": JsonType(TextField()),
    "integer": JsonType(models.BigIntegerField(), r"-?[0-9]{1,18}(\.0+)?"),
    "decimal": JsonType(NUMERIC, _NUMBER),
    "float": JsonType(models.FloatField(), _NUMBER),
    "boolean": JsonType(models.BooleanField()),
    "date": JsonType(models.DateField(), f"(?!0000)([0-9]{{4}}-{_MONTH_AND_DAY}|{_LEAP_YEAR}-02-29)"),
}


class _KeyText(Func):
    output_field = TextField()

    def __init__(self, column: Any, keys: tuple[str, ...]) -> None:
        super().__init__(column)
        self.keys = keys

    def as_sql(self, compiler: Any, connection: Any, *args: Any, **kwargs: Any) -> Any:
        (value,) = self.get_source_expressions()
        for key in self.keys[:-1]:
            value = KeyTransform(key, value)
        return compiler.compile(KeyTextTransform(self.keys[-1], value))

    def as_sqlite(self, compiler: Any, connection: Any, **kwargs: Any) -> Any:
        # Django's own would give the text "null" for JSON's null.
        sql, params = compiler.compile(self.get_source_expressions()[0])
        path = "".join(f"[{key}]" if key.isdecimal() else f'."{key}"' for key in self.keys)
        return f"CAST(JSON_EXTRACT({sql}, %s) AS TEXT)", (*params, f"${path}")


def read_key(column: Any, keys: tuple[str, ...], field: Any) -> Any:
    text = _KeyText(column, keys)
    if isinstance(field, TextField):
        return text
    if isinstance(field, models.BooleanField):
        words = {True: ["true", "1"], False: ["false", "0"]}
        return Case(
            *(When(In(text, each), Value(value)) for value, each in words.items()), output_field=field
        )
    pattern = next(each.pattern for each in JSON_TYPES.values() if type(each.field) is type(field))
    # PostgreSQL does not read "5.0" as an integer.
    number = Cast(text, JSON_TYPES["decimal"].field) if isinstance(field, models.IntegerField) else text
    return Case(When(Regex(text, f"^{pattern}$"), Cast(number, field)), output_field=field)

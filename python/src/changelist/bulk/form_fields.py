"""An action's fields: what AutoForm is told about them, and a Django form as their source."""

import json
from collections.abc import Iterable, Mapping
from datetime import date, time
from typing import Any

from django import forms
from django.core.exceptions import ImproperlyConfigured, ValidationError
from django.utils.datastructures import MultiValueDict

#: A relation with more rows than this is described with no choices, so the reader types a key.
MAX_CHOICES = 1_000

# A subclass comes before its parent.
_TYPES: list[tuple[type, str]] = [
    (forms.BooleanField, "boolean"),
    (forms.DecimalField, "decimal"),
    (forms.FloatField, "float"),
    (forms.IntegerField, "integer"),
    (forms.DateTimeField, "datetime"),
    (forms.DateField, "date"),
    (forms.TimeField, "time"),
]


def _as_json(value: Any) -> object:
    if value is None or isinstance(value, bool | int | float):
        return value
    if isinstance(value, list | tuple | set):
        return [_as_json(each) for each in value]
    return value.isoformat() if isinstance(value, date | time) else str(value)


def describe_choices(pairs: Iterable[tuple[object, object]]) -> dict[str, object]:
    # A blank is no choice: it is what an editor holds when it is cleared.
    listed = [(_as_json(value), str(label)) for value, label in pairs if value not in (None, "")]
    kinds = {type(value) for value, _ in listed}
    kind = {bool: "boolean", int: "integer", float: "float"}.get(kinds.pop()) if len(kinds) == 1 else None
    choices = [{"value": value if kind else str(value), "label": label} for value, label in listed]
    return {"type": kind or "text", "choices": choices}


def describe_field(field: Any, kind: Mapping[str, object], **keys: object) -> dict[str, object]:
    """Forms and serializers give their fields the same attributes for these."""
    attributes = {
        "helpText": "help_text",
        "minLength": "min_length",
        "maxLength": "max_length",
        "min": "min_value",
        "max": "max_value",
    }
    found = {key: getattr(field, name, None) for key, name in attributes.items()} | keys
    return {key: _as_json(value) for key, value in found.items() if value not in (None, "")} | dict(kind)


def refuse_file(name: str) -> ImproperlyConfigured:
    return ImproperlyConfigured(f'An action\'s data is sent as JSON, so "{name}" cannot be a file.')


def _kind_of(field: Any) -> dict[str, object]:
    is_many = isinstance(field, forms.MultipleChoiceField | forms.ModelMultipleChoiceField)
    many = {"many": True} if is_many else {}
    if isinstance(field, forms.ModelChoiceField):
        rows = [] if field.queryset is None else list(field.queryset[: MAX_CHOICES + 1])
        pairs = [(field.prepare_value(row), field.label_from_instance(row)) for row in rows]
        return {**(describe_choices(pairs) if len(rows) <= MAX_CHOICES else {"type": "text"}), **many}
    if isinstance(field, forms.ChoiceField):
        listed: Any = field.choices
        groups = (label if isinstance(label, list | tuple) else [(value, label)] for value, label in listed)
        return {**describe_choices(pair for group in groups for pair in group), **many}
    if isinstance(field.widget, forms.Textarea):
        return {"type": "text", "multiline": True}
    return {"type": next((kind for base, kind in _TYPES if isinstance(field, base)), "text")}


def describe_form(form: forms.BaseForm) -> dict[str, Any]:
    described = {}
    for bound in form:
        field = bound.field
        if isinstance(field, forms.FileField):
            raise refuse_file(bound.name)
        described[bound.name] = describe_field(
            field, _kind_of(field), label=bound.label, required=field.required, default=bound.value()
        )
    return described


def clean_form(form_class: type[forms.BaseForm], data: Mapping[str, object]) -> dict[str, Any]:
    """A form's fields expect the text that a browser posts, and fail on JSON's other types."""

    def as_posted(sent: object) -> list[str]:
        values = sent if isinstance(sent, list) else [sent]
        return [each if isinstance(each, str) else json.dumps(each) for each in values if each is not None]

    posted = {name: values for name, sent in data.items() if (values := as_posted(sent))}
    form = form_class(MultiValueDict(posted))
    if not form.is_valid():
        raise ValidationError(form.errors.as_data())
    return form.cleaned_data

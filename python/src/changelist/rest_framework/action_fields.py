"""Describes a serializer's fields to AutoForm."""

from typing import Any

from rest_framework import serializers
from rest_framework.fields import empty

from ..bulk.form_fields import MAX_CHOICES, describe_choices, describe_field, refuse_file

_TYPES: list[tuple[type, str]] = [
    (serializers.BooleanField, "boolean"),
    (serializers.IntegerField, "integer"),
    (serializers.DecimalField, "decimal"),
    (serializers.FloatField, "float"),
    (serializers.DateTimeField, "datetime"),
    (serializers.DateField, "date"),
    (serializers.TimeField, "time"),
]
_JSON: dict[str, object] = {"type": "text", "json": True}


def _kind_of(field: Any) -> dict[str, object]:
    if isinstance(field, serializers.FileField):
        raise refuse_file(str(field.field_name))
    if isinstance(field, serializers.ManyRelatedField):
        return {**_kind_of(field.child_relation), "many": True}
    if isinstance(field, serializers.ListField):
        inner = _kind_of(field.child)
        return _JSON if inner.keys() & {"many", "json"} else {**inner, "many": True}
    if isinstance(field, serializers.RelatedField):
        choices = field.get_choices(cutoff=MAX_CHOICES + 1)
        return describe_choices(choices.items()) if len(choices) <= MAX_CHOICES else {"type": "text"}
    if isinstance(field, serializers.ChoiceField):
        many = {"many": True} if isinstance(field, serializers.MultipleChoiceField) else {}
        return {**describe_choices(field.choices.items()), **many}
    if isinstance(field, serializers.BaseSerializer | serializers.DictField | serializers.JSONField):
        return _JSON
    if field.style.get("base_template") == "textarea.html":
        return {"type": "text", "multiline": True}
    return {"type": next((kind for base, kind in _TYPES if isinstance(field, base)), "text")}


def _default_of(field: Any, kind: dict[str, object]) -> object:
    """One that is worked out is left to the serializer."""
    if field.default is empty or field.default is None or callable(field.default) or "json" in kind:
        return None
    return field.to_representation(field.default)


def describe_serializer(serializer: Any) -> dict[str, Any]:
    described = {}
    for name, field in serializer.fields.items():
        if field.read_only or isinstance(field, serializers.HiddenField):
            continue
        kind = _kind_of(field)
        described[name] = describe_field(
            field,
            kind,
            label=field.label,
            required=field.required,
            nullable=field.allow_null or None,
            default=_default_of(field, kind),
        )
    return described

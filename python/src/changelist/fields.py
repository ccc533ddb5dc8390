"""One entry of an allow-list, and the field that it names on a model."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from typing import Any

from django.core.exceptions import FieldDoesNotExist, FieldError
from django.db import models
from django.db.models import ForeignKey, Model
from django.db.models.sql import Query

from .json_keys import JSON_TYPES
from .links import Path, across, key_fields, to_items, to_parent
from .sources import Item, JsonKey, Source, annotation_of, column_of, computed
from .values import TYPES

WHOLE_VALUE = ("exact", "in", "isnull")


@dataclass(frozen=True)
class Allow:
    """An allowed path with options. A plain string stands for `Allow(string)`."""

    name: str
    #: The real path, where the last part of `name` is a friendly one. It may end in keys of a JSONField.
    path: str | None = None
    label: object = None
    #: The only lookups and date parts allowed. By default all that fit, and for a relation `WHOLE_VALUE`.
    lookups: Sequence[str] | None = None
    #: For a relation: True to have the list serve its rows' names, or the URL of an `AutoCompleteView`.
    autocomplete: object = None
    _: KW_ONLY
    #: An expression that gives the field's value, or a `Q` for a yes/no field.
    value: Any = None
    #: The type of a JSON key.
    type: str | None = None
    #: The values to offer, in any form that a model field's `choices` takes.
    choices: Any = None
    #: How a number is shown: the options of the browser's `Intl.NumberFormat`.
    format: Mapping[str, object] | None = None
    #: The heading that the field picker lists it under.
    group: object = None
    #: A line of help below it in the field picker.
    description: object = None
    #: The lookup that a new rule starts with.
    default_operator: str | None = None


@dataclass
class Node:
    """An allowed field: a relation with `children`, or a value with a `source`."""

    allow: Allow
    type: str
    #: What leads from its parent's rows to its own rows, or to the table that holds its value.
    links: Path = ()
    #: The model fields along its path, for its label and choices.
    hops: tuple[Any, ...] = ()
    source: Source | None = None
    model: Any = None
    children: dict[str, "Node"] = field(default_factory=dict)
    #: For a relation, the names among `children` of its key and of what its rows are called.
    key: str = ""
    title: str = ""
    #: Whether an entry names it, and does not only pass through it or open it as a key.
    is_listed: bool = False

    @property
    def many(self) -> bool:
        return any(link.many for link in self.links)


def own_name(key: Any) -> str:
    """A child model's key goes by its parent's name, `id` and not `place_ptr`, as in a serializer."""
    return own_name(key.target_field) if key.is_relation and key.remote_field.parent_link else str(key.name)


def key_name(model: type[Model]) -> str:
    return own_name(model._meta.pk)


def _value_node(allow: Allow, source: Source, links: Path = (), hops: tuple[Any, ...] = ()) -> Node:
    kind = next((kind for base, kind in TYPES if isinstance(source.field, base)), None)
    if isinstance(source.field, models.JSONField):
        raise FieldError(
            'name one of its keys, as in Allow("colour", path="attributes__colour", type="text")'
        )
    if kind is None:
        raise FieldError(f"a {type(source.field).__name__} cannot be filtered on")
    if allow.type not in (None, kind):
        raise FieldError(f"it is a {kind}, and type= is for JSON keys. To convert it, use value=Cast(...)")
    if allow.format is not None and not isinstance(allow.format, Mapping):
        raise FieldError('format= takes the options of Intl.NumberFormat, such as {"style": "percent"}')
    if allow.format is not None and kind not in ("integer", "decimal", "float"):
        raise FieldError(f"it is a {kind}, and format= is for numbers")
    if allow.lookups is None and isinstance(source.field, models.UUIDField):
        allow = replace(allow, lookups=WHOLE_VALUE)
    return Node(allow, kind, links, hops, source)


def _relation_node(allow: Allow, links: Path, hops: tuple[Any, ...]) -> Node:
    if allow.format is not None:
        raise FieldError("it is a relation, and format= is for numbers")
    model = hops[-1].related_model
    # A foreign key holds its `to_field`, so that is what a row shows and what a rule compares.
    name = own_name(hops[-1].target_field if isinstance(hops[-1], ForeignKey) else key_fields(model)[0])
    # Passing through a relation does not open its key, which may be a secret.
    key = make_node(model, Allow(name, lookups=["isnull"]))
    return Node(allow, "relation", links, hops, model=model, children={name: key}, key=name)


def _array_node(allow: Allow, links: Path, hops: tuple[Any, ...]) -> Node:
    """An array is a to-many relation whose rows are their own keys, which is how a serializer sends it."""
    array = column_of(hops[-1]).field
    if array.base_field.null:
        raise FieldError("an array whose items may be null cannot be filtered on")
    item = _value_node(
        Allow("value", lookups=allow.lookups, choices=allow.choices, format=allow.format),
        Item(array.base_field),
    )
    links = (*links, to_items(hops[-1]))
    return Node(replace(allow, choices=None), "relation", links, hops, children={"value": item}, key="value")


def _json_node(allow: Allow, links: Path, column: Any, keys: Sequence[str]) -> Node:
    if allow.type not in JSON_TYPES:
        raise FieldError(f"a JSON key needs type=, one of {', '.join(JSON_TYPES)}")
    return _value_node(allow, JsonKey(column, tuple(keys), JSON_TYPES[allow.type].field), links)


def make_node(model: type[Model], allow: Allow, annotated: Query | None = None) -> Node:
    """Raises FieldError or FieldDoesNotExist, with words that end the sentence "… cannot be allowed: …"."""
    path = allow.path or allow.name
    if allow.value is not None:
        if allow.path:
            raise FieldError("it has both a path and a value")
        return _value_node(allow, computed(model, allow.name, allow.value))
    if annotated is not None and path in annotated.annotations:
        return _value_node(allow, annotation_of(annotated, path))

    links: Path = ()
    hops: tuple[Any, ...] = ()
    names = path.split("__")
    while names:
        name = names.pop(0)
        hop: Any = model._meta.pk if name == "pk" else model._meta.get_field(name)
        hops += (hop,)
        if not hop.is_relation:
            links += to_parent(model, hop.model)
            break
        if hop.related_model is None or hasattr(hop, "object_id_field_name"):
            raise FieldDoesNotExist("generic relations are not supported")
        links += across(model, hop)
        model = hop.related_model
    else:
        return _relation_node(allow, links, hops)

    source = column_of(hop)
    if names and isinstance(source.field, models.JSONField):
        return _json_node(allow, links, hop, names)
    if names:
        raise FieldDoesNotExist(f"{names[0]} comes after a field that is no relation")
    if source.field.get_internal_type() == "ArrayField":
        return _array_node(allow, links, hops)
    return _value_node(allow, source, links, hops)

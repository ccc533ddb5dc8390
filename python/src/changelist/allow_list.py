"""The one list of what a client may ask about."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from django.core.exceptions import FieldDoesNotExist, ImproperlyConfigured
from django.db import models
from django.db.models import Model, Q, QuerySet
from django.utils.text import capfirst

from .values import TYPES

WHOLE_VALUE = ("exact", "in", "isnull")


@dataclass(frozen=True)
class Allow:
    """An allowed path with options. A plain string stands for `Allow(string)`."""

    name: str
    #: The real path, where the last part of `name` is a friendly one.
    path: str | None = None
    label: object = None
    #: The only lookups and date parts allowed. By default all that fit, and for a relation `WHOLE_VALUE`.
    lookups: Sequence[str] | None = None
    #: For a relation: the URL of an `AutoCompleteView` of its rows.
    autocomplete: object = None


@dataclass
class Node:
    """An allowed field. `hops` are the model fields that lead to it from its parent."""

    hops: tuple[Any, ...]
    allow: Allow
    type: str
    children: dict[str, "Node"] = field(default_factory=dict)
    #: For a relation, its key's name among `children`.
    key: str = ""


def is_to_many(hop: Any) -> bool:
    return bool(hop.one_to_many or hop.many_to_many)


def _key_name(model: type[Model]) -> str:
    """A child model's key goes by its parent's name, `id` and not `place_ptr`, as in a serializer."""
    key: Any = model._meta.pk
    return _key_name(key.related_model) if key.is_relation and key.remote_field.parent_link else key.name


def _hops(model: type[Model] | None, path: str) -> tuple[Any, ...]:
    hops = []
    for name in path.split("__"):
        if model is None:
            raise FieldDoesNotExist(f"{name} comes after a field that is no relation")
        hop: Any = model._meta.pk if name == "pk" else model._meta.get_field(name)
        if hop.is_relation and (hop.related_model is None or hasattr(hop, "object_id_field_name")):
            raise FieldDoesNotExist("generic relations are not supported")
        hops.append(hop)
        model = hop.related_model
    return tuple(hops)


def _node(model: type[Model], allow: Allow) -> Node:
    hops = _hops(model, allow.path or allow.name)
    last = hops[-1]
    if last.is_relation:
        # Passing through a relation does not open its key, which may be a secret.
        name = _key_name(last.related_model)
        key = _node(last.related_model, Allow(name, lookups=["isnull"]))
        return Node(hops, allow, "relation", {name: key}, name)
    stored = last.output_field if getattr(last, "generated", False) else last
    kind = next((kind for base, kind in TYPES if isinstance(stored, base)), None)
    if kind is None:
        raise FieldDoesNotExist(f"a {type(last).__name__} cannot be filtered on")
    if allow.lookups is None and isinstance(last, models.UUIDField):
        allow = replace(allow, lookups=WHOLE_VALUE)
    return Node(hops, allow, kind)


class AllowList:
    """What may be filtered, sorted and searched. Nothing else can be.

    `scopes` limits related models to the rows that this user may see: others count as absent.
    """

    def __init__(
        self,
        model: type[Model],
        fields: Iterable[str | Allow],
        *,
        search: Sequence[str] = (),
        scopes: Mapping[type[Model], Q] | None = None,
        allow_regex: bool = False,
    ) -> None:
        self.model = model
        self.search = search
        self.scopes = scopes or {}
        self.allow_regex = allow_regex
        self.root = Node((), Allow(""), "relation", key=_key_name(model))
        allows = [Allow(each) if isinstance(each, str) else each for each in fields]
        self._allows = {allow.name: allow for allow in allows}
        for allow in allows:
            try:
                self._add(allow)
            except FieldDoesNotExist as error:
                raise ImproperlyConfigured(f'"{allow.name}" cannot be allowed: {error}.') from error

    def _add(self, allow: Allow) -> None:
        names = allow.name.split("__")
        parent = self.root
        for depth, name in enumerate(names, 1):
            if parent.type != "relation":
                raise FieldDoesNotExist(f"{name} comes after a field that is no relation")
            listed = self._allows.get("__".join(names[:depth]))
            name = parent.key if name == "pk" else name
            if name not in parent.children or (name == parent.key and listed and depth == len(names)):
                model = parent.hops[-1].related_model if parent.hops else self.model
                parent.children[name] = self._opened(
                    _node(model, replace(listed or Allow(""), name=name)), listed
                )
            parent = parent.children[name]

    def _opened(self, node: Node, listed: Allow | None) -> Node:
        key = node
        while listed and key.type == "relation":
            key = key.children[key.key]
            key.allow = replace(key.allow, lookups=WHOLE_VALUE if listed.lookups is None else listed.lookups)
        return node

    def scopes_of(self, model: type[Model]) -> list[Q]:
        """A scope also holds for a model's proxies and children, and for the model behind a proxy."""
        return [
            q for scoped, q in self.scopes.items() if issubclass(model, scoped._meta.concrete_model or scoped)
        ]

    def visible(self, model: type[Model]) -> QuerySet[Any]:
        return model._base_manager.filter(*self.scopes_of(model))

    def schema(self) -> dict[str, Any]:
        """The JSON schema for FilterBuilder and ChangeList, in the active language."""
        return self._fields(self.root)

    def _fields(self, parent: Node) -> dict[str, Any]:
        return {name: self._describe(node) for name, node in parent.children.items()}

    def _describe(self, node: Node) -> dict[str, Any]:
        last, allow = node.hops[-1], node.allow
        related = last.related_model._meta if last.is_relation else None
        reverse_name = related and (related.verbose_name_plural if is_to_many(last) else related.verbose_name)
        may_lack = any(
            hop.null or (hop.is_relation and self.scopes_of(hop.related_model)) for hop in node.hops
        )
        many = any(map(is_to_many, node.hops))
        described: dict[str, Any] = {
            "type": node.type,
            "label": str(allow.label or capfirst(getattr(last, "verbose_name", reverse_name))),
            "nullable": (may_lack and not (related and many)) or None,
        }
        if related:
            url = allow.autocomplete and str(allow.autocomplete)
            described |= {
                "many": many or None,
                "pk": node.key,
                "autocomplete": url,
                "fields": self._fields(node),
            }
        else:
            choices = [
                {"value": value if isinstance(value, int | float) else str(value), "label": str(label)}
                for value, label in last.flatchoices
                if value is not None
            ]
            described |= {"choices": choices or None, "lookups": allow.lookups and list(allow.lookups)}
        return {name: value for name, value in described.items() if value is not None}

"""Writes an allow-list's fields as the JSON schema that the browser reads."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any
from urllib.parse import urlencode

from django.utils.text import capfirst

from .fields import Node
from .sources import Column, Computed, JsonKey


def _flatten(choices: Any) -> Iterator[tuple[Any, Any]]:
    choices = getattr(choices, "choices", choices)
    choices = choices() if callable(choices) else choices
    for choice in choices.items() if isinstance(choices, Mapping) else choices:
        value, label = choice if isinstance(choice, list | tuple) else (choice, choice)
        if isinstance(label, list | tuple | Mapping):
            yield from _flatten(label)
        elif value is not None:
            yield value, label


def choices_of(node: Node) -> list[dict[str, Any]]:
    choices = node.allow.choices
    if choices is None and node.source:
        field = node.source.column if isinstance(node.source, Column) else node.source.field
        # A field that holds several choices in one text, as django-countries' can, has no flat ones.
        choices = field.flatchoices
    return [
        {"value": value if isinstance(value, int | float) else str(value), "label": str(label)}
        for value, label in _flatten(choices or [])
    ]


def _label(node: Node) -> str:
    if node.allow.label:
        return str(node.allow.label)
    if not node.hops:
        return str(capfirst(node.allow.name.replace("_", " ")))
    last = node.hops[-1]
    if hasattr(last, "verbose_name"):
        return str(capfirst(last.verbose_name))
    options = node.model._meta
    return str(capfirst(options.verbose_name if last.one_to_one else options.verbose_name_plural))


def may_lack(node: Node, scopes_of: Callable[[Any], object]) -> bool:
    if isinstance(node.source, JsonKey) or (isinstance(node.source, Computed) and node.source.nullable):
        return True
    return any(hop.null or (hop.is_relation and scopes_of(hop.related_model)) for hop in node.hops)


def _names_of(path: str, names_url: str) -> str:
    route, _, query = names_url.partition("?")
    return f"{route}?{urlencode({'path': path})}" + (f"&{query}" if query else "")


def describe_fields(
    parent: Node, scopes_of: Callable[[Any], object], names_url: str | None, prefix: str = ""
) -> dict[str, Any]:
    def describe(name: str, node: Node) -> dict[str, Any]:
        allow, is_relation = node.allow, node.source is None
        described: dict[str, Any] = {
            "type": node.type,
            "label": _label(node),
            "nullable": (may_lack(node, scopes_of) and not (is_relation and node.many)) or None,
            "group": str(allow.group) if allow.group else None,
            "description": str(allow.description) if allow.description else None,
            "defaultOperator": allow.default_operator,
        }
        if is_relation:
            own_url = names_url and _names_of(prefix + name, names_url)
            described |= {
                "many": node.many or None,
                "pk": node.key,
                "autocomplete": own_url
                if node.title
                else (allow.autocomplete and str(allow.autocomplete)) or None,
                "fields": describe_fields(node, scopes_of, names_url, f"{prefix}{name}__"),
                "choices": choices_of(node) or None,
            }
        else:
            described |= {
                "choices": choices_of(node) or None,
                "lookups": allow.lookups and list(allow.lookups),
                "format": dict(allow.format) if allow.format else None,
            }
        return {key: value for key, value in described.items() if value is not None}

    return {name: describe(name, node) for name, node in parent.children.items()}

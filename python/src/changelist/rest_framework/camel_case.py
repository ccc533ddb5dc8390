"""djangorestframework-camel-case renames the keys of rows, so a list's fields must go by those names."""

from collections.abc import Callable
from copy import copy
from dataclasses import replace
from importlib import import_module
from typing import Any

from rest_framework.renderers import JSONRenderer

from ..allow_list import AllowList
from ..fields import Node

_PACKAGE = "djangorestframework_camel_case"


class _Renamed(dict[str, Node]):
    """A relation's fields by their new names. Stored specs have the old ones, so those are found too."""

    def get(self, name: str, default: Any = None, /) -> Any:
        return super().get(name) or next((node for node in self.values() if node.allow.name == name), default)


def _rename(parent: Node, camelize: Callable[[Any], Any]) -> Node:
    names, children = {}, _Renamed()
    for old, node in parent.children.items():
        # The package's settings may spare a key, or all that is below it.
        ((names[old], below),) = camelize({old: {"a_probe": None}}).items()
        children[names[old]] = node if "a_probe" in below else _rename(node, camelize)
    return replace(
        parent, children=children, key=names.get(parent.key, ""), title=names.get(parent.title, "")
    )


def _is_camel(renderer: object) -> bool:
    return any(base.__module__.startswith(f"{_PACKAGE}.") for base in type(renderer).__mro__)


def keep_keys(data: dict[str, Any], renderer: Any) -> dict[str, Any]:
    """Stops this request's renderer from renaming, a second time, what `as_rendered` has named."""
    if _is_camel(renderer):
        renderer.json_underscoreize = {"ignore_keys": tuple(data), "ignore_fields": tuple(data)}
    return data


def _options(renderer: object) -> Any:
    defaults = import_module(f"{_PACKAGE}.settings").api_settings.JSON_UNDERSCOREIZE
    return getattr(renderer, "json_underscoreize", defaults)


def keep_key(name: str, renderer: Any) -> None:
    """Stops this request's renderer from making `reviews_Count` of `reviews__count`."""
    if _is_camel(renderer):
        options = _options(renderer)
        renderer.json_underscoreize = {**options, "ignore_keys": (*(options.get("ignore_keys") or ()), name)}


def as_rendered(allow_list: AllowList, renderer: object) -> AllowList:
    """The allow-list with its fields named as this renderer names the keys of rows."""
    if not _is_camel(renderer):
        return allow_list
    camelize = import_module(f"{_PACKAGE}.util").camelize
    options = _options(renderer)
    renamed = copy(allow_list)
    renamed.root = _rename(allow_list.root, lambda data: camelize(data, **options))
    return renamed


def _respell(path: str, allow_list: AllowList, name_of: Callable[[str, Node], str]) -> str:
    names, parent = path.split("__"), allow_list.root
    for index, name in enumerate(names):
        if (node := parent.children.get(name)) is None:
            break
        key = next(key for key, child in parent.children.items() if child is node)
        names[index], parent = name_of(key, node), node
    return "__".join(names)


def rendered_path(path: str, allow_list: AllowList) -> str:
    return _respell(path, allow_list, lambda key, node: key)


def listed_path(path: str, allow_list: AllowList) -> str:
    """The path as the app wrote it in its allow-list."""
    return _respell(path, allow_list, lambda key, node: node.allow.name)


def rendered_names(fields: dict[str, Any], renderer: object) -> dict[str, Any]:
    """An action's fields, under the names that this renderer gives their errors."""
    if not _is_camel(renderer):
        return fields
    names = import_module(f"{_PACKAGE}.util").camelize(dict.fromkeys(fields), **_options(renderer))
    return dict(zip(names, fields.values(), strict=True))


def as_parsed(data: dict[str, Any], renderer: object) -> Any:
    """Undoes `rendered_names`."""
    if not _is_camel(renderer):
        return data
    return import_module(f"{_PACKAGE}.util").underscoreize(data, **_options(renderer))


def json_renderer_like(renderer: Any) -> Any:
    """One that names keys as this does, and writes bare JSON."""
    return renderer if _is_camel(renderer) and isinstance(renderer, JSONRenderer) else JSONRenderer()

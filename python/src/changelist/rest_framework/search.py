"""Who answers `search`: REST Framework's SearchFilter where a view has set it up, else the allow-list."""

from typing import Any

from rest_framework.filters import SearchFilter

from ..allow_list import AllowList
from ..description import Search
from ..errors import SpecError
from ..paths import resolve
from .camel_case import rendered_path
from .notices import note_unused_search


def search_filter_of(view: Any) -> SearchFilter | None:
    for backend in getattr(view, "filter_backends", ()):
        if isinstance(backend, type) and issubclass(backend, SearchFilter):
            found = backend()
            if found.search_param == "search" and found.get_search_fields(view, view.request):
                return found
    return None


def _is_in_schema(field: str, allow_list: AllowList) -> bool:
    try:
        nodes, rest = resolve(allow_list.root, field.lstrip("^="), ())
    except SpecError:
        return False
    return not rest and nodes[-1].type != "relation"


def search_of(view: Any, allow_list: AllowList) -> Search:
    fields = list(allow_list.search)
    if search_filter := search_filter_of(view):
        own, fields = fields, list(map(str, search_filter.get_search_fields(view, view.request) or ()))
        if not set(own) <= set(fields):
            note_unused_search(view.__class__)
        # A field outside the allow-list is not given away by name.
        if not all(_is_in_schema(field, allow_list) for field in fields):
            return True
    paths = [field.lstrip("^=") for field in fields]
    return [
        field.removesuffix(path) + rendered_path(path, allow_list)
        for field, path in zip(fields, paths, strict=True)
    ]

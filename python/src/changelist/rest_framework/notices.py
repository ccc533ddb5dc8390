"""Tells the developer, once for each view, about a set-up that does not do what it seems to.

These are no system checks: views are imported only after Django has gathered those.
"""

import logging
from functools import cache
from typing import Any

from rest_framework.filters import SearchFilter

from .pagination import ListPagination

_logger = logging.getLogger("changelist")


@cache
def note_unused_search(view_class: type) -> None:
    _logger.warning(
        "%s has both search_fields and an allow-list with search=. Only search_fields is searched. "
        "Keep one of the two.",
        view_class.__qualname__,
    )


@cache
def _note_replaced_pagination(view_class: type, replaced: type | None) -> None:
    name = replaced and f"{replaced.__module__}.{replaced.__qualname__}"
    _logger.warning(
        "%s is paged by ChangeListMixin's ListPagination, in place of %s. To choose, set pagination_class "
        "on the view to one of the two.",
        view_class.__qualname__,
        name or "its base class's pagination_class = None",
    )


def note_conflicts(view_class: Any, mixin: type, overrides: dict[str, Any]) -> None:
    """`overrides` are the arguments of `as_view()`."""
    owners = [base for base in view_class.__mro__ if "pagination_class" in vars(base)]
    if owners[0] is mixin and len(owners) > 1 and "pagination_class" not in overrides:
        replaced = owners[1].pagination_class
        is_unset = replaced is None and owners[1].__module__ == "rest_framework.generics"
        if not is_unset and replaced is not ListPagination:
            _note_replaced_pagination(view_class, replaced)

    theirs = getattr(view_class, "search_fields", None)
    own = getattr(getattr(view_class, "allow_list", None), "search", ())
    if theirs and not set(own) <= set(theirs):
        for backend in getattr(view_class, "filter_backends", ()):
            if issubclass(backend, SearchFilter) and backend.search_param == "search":
                note_unused_search(view_class)

"""Keeps a key such as "report.json" from being read as the row "report" in the format "json"."""

from typing import Any

from django.core.exceptions import FieldDoesNotExist
from django.db.models import IntegerField, UUIDField
from django.urls import is_valid_path
from rest_framework.permissions import SAFE_METHODS

from ..errors import SpecError, quote

_ROW_ACTIONS = {"retrieve", "update", "partial_update", "destroy"}


def _may_have_dots(view: Any) -> bool:
    """Asked before anyone is signed in, so `get_queryset()` cannot be."""
    serializer = getattr(getattr(view, "serializer_class", None), "Meta", None)
    for holder in (getattr(view, "queryset", None), getattr(view, "allow_list", None), serializer):
        if model := getattr(holder, "model", None):
            try:
                field = (
                    model._meta.pk if view.lookup_field == "pk" else model._meta.get_field(view.lookup_field)
                )
            except FieldDoesNotExist:
                return True
            while field.is_relation:
                field = field.target_field
            return not isinstance(field, IntegerField | UUIDField)
    return True


def _split_key(view: Any, path: str, kwargs: dict[str, Any]) -> tuple[str, str] | None:
    """The name of the key's URL argument and the whole key, where the router has cut a suffix off it."""
    suffix = kwargs.get(view.settings.FORMAT_SUFFIX_KWARG)
    if not suffix or not hasattr(view, "lookup_field") or _ROW_ACTIONS.isdisjoint(view.action_map.values()):
        return None
    name = view.lookup_url_kwarg or view.lookup_field
    whole = f"{kwargs.get(name)}.{suffix}"
    return (name, whole) if path.rstrip("/").endswith(f"/{whole}") and _may_have_dots(view) else None


def with_whole_key(view: Any, path: str, kwargs: dict[str, Any]) -> dict[str, Any]:
    """`report.json/` is a row's own URL. REST Framework writes a suffix with no slash after it."""
    split = _split_key(view, path, kwargs)
    if split is None or not path.endswith("/"):
        return kwargs
    name, whole = split
    return {key: value for key, value in kwargs.items() if key != view.settings.FORMAT_SUFFIX_KWARG} | {
        name: whole
    }


def refuse_doubtful_key(view: Any) -> None:
    """With no slash, `report.json` may mean either row."""
    request = view.request
    if (split := _split_key(view, request.path_info, view.kwargs)) is None:
        return
    name, whole = split
    # Where rows' URLs have no slash, a second DELETE of "report.json" would find only "report".
    is_risky = request.method not in SAFE_METHODS and is_valid_path(
        request.path_info.rpartition(".")[0], getattr(request, "urlconf", None)
    )
    if is_risky or view.get_queryset().filter(**{view.lookup_field: whole}).exists():
        raise SpecError(
            f"{quote(whole)} may be a key, or {quote(view.kwargs[name])} with a format suffix. Ask for a "
            'format with "?format=", and for keys with dots set lookup_value_regex = "[^/]+" on the view.',
            param=name,
            code="bad_setup",
        )

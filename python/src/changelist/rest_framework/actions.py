"""A viewset's actions: their routes, who may run them, and on which rows."""

from collections.abc import Iterator
from contextlib import contextmanager
from inspect import getattr_static
from typing import Any

from django.core.exceptions import ImproperlyConfigured, PermissionDenied, ValidationError
from django.db.models import QuerySet
from django.http import Http404, HttpResponseBase
from django.utils import timezone
from rest_framework import exceptions
from rest_framework.decorators import action as extra_action
from rest_framework.permissions import BasePermission
from rest_framework.request import Request, clone_request
from rest_framework.response import Response
from rest_framework.serializers import as_serializer_error
from rest_framework.views import APIView

from ..bulk.actions import NO_ACTION, Action, ActionRequest, action_of, locked_rows, reply_to
from ..bulk.permissions import is_permitted
from ..errors import SpecError
from ..params import LIST_PARAMS, without
from ..zones import zone_of
from .action_fields import describe_serializer
from .camel_case import as_parsed, rendered_names
from .listed_rows import listed_rows

#: An action's route is served by a method whose name is this, and then the action's.
ROUTE_PREFIX = "query_action_"
# A router or `dispatch()` would call such a method itself, with none of an action's checks.
_TAKEN = {*APIView.http_method_names, "list", "create", "retrieve", "update", "partial_update", "destroy"}


def actions_of(view_class: type) -> dict[str, Action]:
    """In the order written. A subclass takes one away by setting its name to None."""
    names = dict.fromkeys(name for base in reversed(view_class.__mro__) for name in vars(base))
    return {name: action for name in names if (action := action_of(getattr_static(view_class, name)))}


def _route(name: str) -> Any:
    def route(view: Any, request: Request, /, *args: Any, **kwargs: Any) -> HttpResponseBase:
        """Acts on the selected rows."""
        return _run(view, name, *args, **kwargs)

    route.__name__ = ROUTE_PREFIX + name
    return extra_action(detail=False, methods=["post"], url_path=f"query/actions/{name}")(route)


def add_routes(view_class: type, mixin: type) -> None:
    for name, action in actions_of(view_class).items():
        if name in _TAKEN or hasattr(mixin, name) or name != action.name:
            raise ImproperlyConfigured(
                f'{view_class.__name__} cannot have an action under the name "{name}". Define a method with '
                f'a name of its own, such as "{name}_selected".'
            )
        setattr(view_class, ROUTE_PREFIX + name, _route(name))


@contextmanager
def _seen_as(view: Any, method: str, action: str) -> Iterator[None]:
    before = view.request, view.action
    view.request, view.action = clone_request(view.request, method), action
    try:
        yield
    finally:
        view.request, view.action = before


def _may_run(view: Any, action: Action) -> bool:
    try:
        view.check_permissions(view.request)
    except (exceptions.APIException, PermissionDenied, Http404):
        return False
    return is_permitted(view.request, action.permission)


def describe_actions(view: Any) -> list[dict[str, object]]:
    """Those that this request's user may run."""
    described, renderer = [], view.request.accepted_renderer
    for action in actions_of(type(view)).values():
        with _seen_as(view, "POST", action.name):
            if _may_run(view, action):
                serializer = action.fields and action.fields(context=view.get_serializer_context())
                fields = rendered_names(describe_serializer(serializer), renderer) if serializer else None
                described.append(action.describe(fields))
    return described


def _checked_data(view: Any, serializer_class: Any, data: dict[str, Any]) -> Any:
    parsed = as_parsed(data, view.request.accepted_renderer)
    serializer = serializer_class(data=parsed, context=view.get_serializer_context())
    serializer.is_valid(raise_exception=True)
    return serializer.validated_data


def _check_rows(view: Any, database: str, keys: list[object]) -> None:
    """What `get_object()` asks before one row is written: a view may let a user read more than they write."""
    request = view.request
    view._posted, request._request.GET = (None, request.GET), without(request.GET, *LIST_PARAMS)
    writable = view.filter_queryset(view.get_queryset()).using(database).filter(pk__in=keys)
    if not set(writable.values_list("pk", flat=True)).issuperset(keys):
        view.permission_denied(request)
    unchecked = BasePermission.has_object_permission
    if any(type(each).has_object_permission is not unchecked for each in view.get_permissions()):
        for row in writable.iterator(2_000):
            view.check_object_permissions(request, row)


def _run(view: Any, name: str, /, *args: Any, **kwargs: Any) -> HttpResponseBase:
    """REST Framework has by now authenticated the request and checked its permissions, as a POST."""
    request = view.request
    if (action := actions_of(type(view)).get(name)) is None:
        raise exceptions.NotFound(NO_ACTION)
    if not is_permitted(request, action.permission):
        view.permission_denied(request)
    asked: ActionRequest | SpecError = view._bulk
    if isinstance(asked, SpecError):
        raise asked
    with timezone.override(zone_of(request.GET)):
        # No one acts on rows that they may not list.
        with _seen_as(view, "GET", "list"):
            view.check_permissions(view.request)
            listed = listed_rows(view, "selection", *args, **kwargs)
        if not isinstance(listed, QuerySet):
            return listed
        data = [_checked_data(view, action.fields, asked.data)] if action.fields else []
        try:
            with locked_rows(action, listed, asked.selection, view.selection_key) as (rows, keys):
                _check_rows(view, rows.db, keys)
                return Response(reply_to(action, getattr(view, name)(request, rows, *data), len(keys)))
        except ValidationError as error:
            raise exceptions.ValidationError(as_serializer_error(error)) from error

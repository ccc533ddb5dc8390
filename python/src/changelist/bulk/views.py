"""Actions and exports for plain Django views."""

import json
from collections.abc import Callable, Iterable
from typing import Any

from django.core.exceptions import PermissionDenied, ValidationError
from django.core.serializers.json import DjangoJSONEncoder
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse, HttpResponseBase, JsonResponse
from django.middleware.csrf import CsrfViewMiddleware
from django.utils import timezone

from ..allow_list import AllowList
from ..description import add_header, list_facts
from ..errors import SpecError
from ..filtering import M
from ..listing import apply_params
from ..views import error_response, not_allowed
from ..zones import zone_of
from .actions import NO_ACTION, declared, locked_rows, messages_of, read_action_request, reply_to
from .export import NO_EXPORT, read_export_request, stream_rows
from .form_fields import clean_form
from .permissions import DENIED, is_permitted


def _refusal(status: int, detail: str) -> JsonResponse:
    return JsonResponse({"detail": detail}, status=status)


def _passes_csrf(request: HttpRequest) -> bool:
    """Whether or not the project has the middleware, or the view is exempt from it."""
    check = CsrfViewMiddleware(lambda request: HttpResponse())
    check.process_request(request)
    return check.process_view(request, HttpResponse, (), {}) is None


def action_response(
    request: HttpRequest,
    queryset: QuerySet[Any],
    allow_list: AllowList,
    actions: Iterable[Callable[..., object]],
    name: str,
    *,
    key: str = "pk",
    check_csrf: bool = True,
) -> JsonResponse:
    """Answers a POST to `query/actions/<name>/`. `actions` are functions that have `@bulk_action`.

    Turn `check_csrf` off only where no cookie signs anyone in.
    """
    found = [(action, function) for action, function in declared(actions) if action.name == name]
    if not found:
        return _refusal(404, NO_ACTION)
    ((action, function),) = found
    if request.method != "POST":
        return not_allowed(request, "POST")
    if check_csrf and not _passes_csrf(request):
        return _refusal(403, "CSRF verification failed.")
    if not is_permitted(request, action.permission):
        return _refusal(403, DENIED)
    try:
        asked = read_action_request(request)
        with timezone.override(zone_of(request.GET)):
            listed = apply_params(queryset, asked.spec, request.GET, allow_list)
            data = [clean_form(action.fields, asked.data)] if action.fields else []
            with locked_rows(action, listed, asked.selection, key) as (rows, keys):
                return JsonResponse(reply_to(action, function(request, rows, *data), len(keys)))
    except SpecError as error:
        return error_response(request, error)
    except ValidationError as error:
        return JsonResponse(messages_of(error), status=400)
    except PermissionDenied as error:
        return _refusal(403, str(error) or DENIED)


def export_response(
    request: HttpRequest,
    queryset: QuerySet[M],
    allow_list: AllowList,
    serialize: Callable[[M], object],
    *,
    key: str = "pk",
) -> HttpResponseBase:
    """Answers a POST to `query/export/`, where the allow-list has `export=`."""
    if allow_list.export is None:
        return _refusal(404, NO_EXPORT)
    if request.method != "POST":
        return not_allowed(request, "POST")
    if not allow_list.export.is_open_to(request):
        return _refusal(403, DENIED)

    def encode(rows: list[M]) -> bytes:
        shown = [serialize(row) for row in rows]
        return json.dumps(shown, cls=DjangoJSONEncoder, separators=(",", ":")).encode()

    try:
        asked = read_export_request(request)
        with timezone.override(zone_of(request.GET)):
            listed = apply_params(queryset, asked.spec, request.GET, allow_list)
            response = stream_rows(listed, asked.selection, key, allow_list.export, encode)
    except SpecError as error:
        return error_response(request, error)
    add_header(response, list_facts(request.GET, list(allow_list.search)))
    return response

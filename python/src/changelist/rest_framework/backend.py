from typing import Any

from django.core.exceptions import ImproperlyConfigured
from django.db.models import QuerySet
from django.http import QueryDict
from rest_framework.exceptions import APIException
from rest_framework.filters import BaseFilterBackend
from rest_framework.pagination import CursorPagination
from rest_framework.request import Request

from ..allow_list import AllowList
from ..description import add_header, list_facts
from ..errors import SpecError, quote
from ..listing import apply_params
from ..params import read_list_request, without
from ..sort_terms import read_ordering
from .camel_case import as_rendered, listed_path
from .openapi import query_parameters
from .search import search_filter_of, search_of


class Refusal(APIException):
    def __init__(self, error: SpecError) -> None:
        # The usual constructor would turn the path's numbers into text.
        self.detail = error.as_json()  # type: ignore[assignment]
        self.status_code = error.status


def listed_by(view: Any) -> AllowList:
    found = view.get_allow_list() if hasattr(view, "get_allow_list") else getattr(view, "allow_list", None)
    if not isinstance(found, AllowList):
        raise ImproperlyConfigured(f"{type(view).__name__} needs an allow_list, or get_allow_list().")
    return found


def allow_list_of(view: Any, request: Request) -> AllowList:
    return as_rendered(listed_by(view), getattr(request, "accepted_renderer", None))


def _read(request: Request, view: Any) -> tuple[object, QueryDict]:
    # The mixin reads a posted filter before anything else can.
    posted: tuple[object, QueryDict] | SpecError | None = getattr(view, "_posted", None)
    if isinstance(posted, SpecError):
        raise posted
    if posted is not None:
        return posted[0], request.GET
    return read_list_request(request, getattr(view, "filter_in_body", False))


def _pass_order_to_cursor(request: Request, rows: QuerySet[Any], view: Any, allow_list: AllowList) -> None:
    """CursorPagination sorts the rows again, and asks only a backend such as OrderingFilter how."""
    asked = read_ordering(",".join(request.GET.getlist("ordering")))
    if not asked or not isinstance(getattr(view, "paginator", None), CursorPagination):
        return
    if not any(hasattr(backend, "get_ordering") for backend in view.filter_backends):
        raise SpecError(
            "This list is paged by cursor, so it keeps its own order.", param="ordering", code="cannot_sort"
        )
    terms = ["-" * term.descending + listed_path(term.path, allow_list) for term in asked]
    params: Any = request.GET.copy()
    params["ordering"] = ",".join(terms)
    request._request.GET = params
    used = view.paginator.get_ordering(request, rows, view)
    for term, (written, path, _) in zip(terms, asked, strict=True):
        if term not in used:
            raise SpecError(
                f"This list is paged by cursor, and not by {quote(written)}.",
                param="ordering",
                code="cannot_sort",
                params={"path": path},
            )


def _add_to_reply(view: Any, facts: dict[str, object]) -> None:
    """A backend never sees the response, and a pagination sees only some, so this request's view is asked."""
    finalize = view.finalize_response

    def finalize_response(request: Request, response: Any, *args: Any, **kwargs: Any) -> Any:
        if getattr(response, "status_code", None) == 200:
            add_header(response, facts)
            data = getattr(response, "data", None)
            if isinstance(data, dict) and "results" in data:
                data.update({key: value for key, value in facts.items() if key not in data})
        return finalize(request, response, *args, **kwargs)

    view.finalize_response = finalize_response


def _refuse_later(view: Any) -> None:
    """A spec that passes its time limit is refused as the rows are read, when the backend has returned."""
    handle = view.handle_exception
    view.handle_exception = lambda error: handle(Refusal(error) if isinstance(error, SpecError) else error)


def _is_for_one_row(view: Any) -> bool:
    if (detail := getattr(view, "detail", None)) is not None:
        return bool(detail)
    return hasattr(view, "retrieve") and not hasattr(view, "list")


class SpecFilterBackend(BaseFilterBackend):
    """Applies `filter`, `search`, `ordering` and `timezone`, by the view's allow-list."""

    def filter_queryset(self, request: Request, queryset: QuerySet[Any], view: Any) -> QuerySet[Any]:
        if getattr(view, "_names_params", None) is not None:
            return queryset
        allow_list = allow_list_of(view, request)
        try:
            spec, params = _read(request, view)
            own = without(params, "search") if search_filter_of(view) else params
            rows = apply_params(queryset, spec, own, allow_list)
            _pass_order_to_cursor(request, rows, view, allow_list)
        except SpecError as error:
            raise Refusal(error) from error
        if hasattr(view, "handle_exception"):
            _refuse_later(view)
        if hasattr(view, "finalize_response") and not _is_for_one_row(view):
            _add_to_reply(view, list_facts(params, search_of(view, allow_list)))
        return rows

    def get_schema_operation_parameters(self, view: Any) -> list[dict[str, Any]]:
        return query_parameters()

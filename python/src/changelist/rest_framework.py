"""The list protocol for Django REST Framework."""

from typing import Any

from django.core.exceptions import ImproperlyConfigured
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.cache import add_never_cache_headers
from rest_framework.decorators import action
from rest_framework.exceptions import APIException
from rest_framework.filters import BaseFilterBackend
from rest_framework.pagination import CursorPagination, PageNumberPagination
from rest_framework.request import Request
from rest_framework.response import Response

from .allow_list import AllowList
from .errors import SpecError
from .listing import apply_list_params
from .pagination import EstimatedCountPaginator


def _allow_list_of(view: Any) -> AllowList:
    found = view.get_allow_list() if hasattr(view, "get_allow_list") else getattr(view, "allow_list", None)
    if not isinstance(found, AllowList):
        raise ImproperlyConfigured(f"{type(view).__name__} needs an allow_list, or get_allow_list().")
    return found


def _has_fixed_order(view: Any) -> bool:
    """CursorPagination sorts the rows again, and asks only a backend such as OrderingFilter how."""
    return isinstance(getattr(view, "paginator", None), CursorPagination) and not any(
        hasattr(backend, "get_ordering") for backend in view.filter_backends
    )


class _Refusal(APIException):
    status_code = 400

    def __init__(self, error: SpecError) -> None:
        # The usual constructor would turn the path's numbers into text.
        self.detail = error.as_json()  # type: ignore[assignment]


class SpecFilterBackend(BaseFilterBackend):
    """Applies `filter`, `search` and `ordering`, by the view's `allow_list` or `get_allow_list()`."""

    def filter_queryset(self, request: Request, queryset: QuerySet[Any], view: Any) -> QuerySet[Any]:
        try:
            if request.GET.get("ordering") and _has_fixed_order(view):
                raise SpecError("This list is paged by cursor, so it keeps its own order.", param="ordering")
            return apply_list_params(
                queryset,
                request._request,
                _allow_list_of(view),
                by_post=getattr(view, "filter_in_body", False),
            )
        except SpecError as error:
            raise _Refusal(error) from error


class ListPagination(PageNumberPagination):
    """`page` and `page_size`, with an estimated count for a huge table."""

    django_paginator_class = EstimatedCountPaginator
    page_size = 25
    page_size_query_param = "page_size"
    max_page_size = 200
    # The browsable API's page links would ask for pages that an estimate may not have.
    template = None

    def get_page_number(self, request: Request, paginator: Any) -> Any:
        is_last = request.GET.get(self.page_query_param) in self.last_page_strings
        if is_last and getattr(paginator, "estimated", False):
            return paginator.get_page(-1).number
        return super().get_page_number(request, paginator)

    def get_paginated_response(self, data: Any) -> Response:
        response = super().get_paginated_response(data)
        response.data["estimated"] = getattr(self.page and self.page.paginator, "estimated", False)
        return response


class ChangeListMixin:
    """Gives a viewset the list protocol, its POST form at `query/`, and the schema at `schema/`."""

    pagination_class: Any = ListPagination
    filter_in_body = False

    def initialize_request(self, request: HttpRequest, *args: Any, **kwargs: Any) -> Request:
        view: Any = self
        if view.action_map.get("post") == "query" and request.method == "POST":
            # It only reads, so it must meet the list's permissions, and not those for making a row.
            self.filter_in_body, request.method = True, "GET"
        initialized: Request = super().initialize_request(request, *args, **kwargs)  # type: ignore[misc]
        if view.action in ("query", "filter_schema"):
            view.action = "list"
        return initialized

    def filter_queryset(self, queryset: QuerySet[Any]) -> QuerySet[Any]:
        # Not through `filter_backends`, where it would displace the project's own, or they it.
        view: Any = self
        rows: QuerySet[Any] = super().filter_queryset(queryset)  # type: ignore[misc]
        if any(issubclass(backend, SpecFilterBackend) for backend in view.filter_backends):
            return rows
        return SpecFilterBackend().filter_queryset(view.request, rows, view)

    @action(detail=False, methods=["get", "post"])
    def query(self: Any, request: Request, *args: Any, **kwargs: Any) -> Any:
        response = self.list(request, *args, **kwargs)
        # The request passes for a GET, so a cache would give one filter's rows for another's.
        add_never_cache_headers(response)
        return response

    @action(detail=False, url_path="schema")
    def filter_schema(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        return Response(_allow_list_of(self).schema())

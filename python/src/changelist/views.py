"""The list protocol, the schema and AutoComplete's protocol for plain Django views."""

from collections.abc import Callable
from typing import Any

from django.core.exceptions import ImproperlyConfigured
from django.core.paginator import InvalidPage
from django.db.models import Model, QuerySet
from django.http import HttpRequest, JsonResponse
from django.views import View

from .allow_list import AllowList
from .errors import SpecError
from .filtering import M
from .listing import apply_list_params, positive
from .names import related_names, suggestions
from .pagination import EstimatedCountPaginator


def schema_response(allow_list: AllowList) -> JsonResponse:
    return JsonResponse(allow_list.schema())


def names_response(request: HttpRequest, queryset: QuerySet[Any], allow_list: AllowList) -> JsonResponse:
    """Names the rows that a list's relations lead to, for those that have `autocomplete=True`."""
    try:
        return JsonResponse(related_names(queryset, allow_list, request.GET))
    except SpecError as error:
        return JsonResponse(error.as_json(), status=400)


def list_response(
    request: HttpRequest,
    queryset: QuerySet[M],
    allow_list: AllowList,
    serialize: Callable[[M], object],
    *,
    page_size: int = 25,
    max_page_size: int = 200,
) -> JsonResponse:
    """Answers the list protocol's GET or POST form with one page."""
    try:
        rows = apply_list_params(queryset, request, allow_list)
        paginator = EstimatedCountPaginator(
            rows, min(positive(request.GET.get("page_size"), page_size), max_page_size)
        )
        page = paginator.page(request.GET.get("page") or 1)
    except SpecError as error:
        return JsonResponse(error.as_json(), status=400)
    except InvalidPage:
        return JsonResponse({"detail": "Invalid page."}, status=404)

    def link(number: int) -> str:
        params = request.GET.copy()
        params["page"] = str(number)
        return request.build_absolute_uri(f"?{params.urlencode()}")

    return JsonResponse(
        {
            "count": paginator.count,
            "estimated": paginator.estimated,
            "next": link(page.number + 1) if page.has_next() else None,
            "previous": link(page.number - 1) if page.has_previous() else None,
            "results": [serialize(row) for row in page],
        }
    )


class AutoCompleteView(View):
    """Serves AutoComplete. Like any view it is public until you add a permission check."""

    queryset: QuerySet[Any] | None = None
    #: Its `search` names the fields to look in.
    allow_list: AllowList | None = None
    page_size = 20
    max_ids = 100

    def get_queryset(self) -> QuerySet[Any]:
        if self.queryset is None:
            raise ImproperlyConfigured(f"{type(self).__name__} needs a queryset, or get_queryset().")
        return self.queryset.all()

    def get_allow_list(self) -> AllowList:
        if self.allow_list is None:
            raise ImproperlyConfigured(f"{type(self).__name__} needs an allow_list, or get_allow_list().")
        return self.allow_list

    def get_label(self, row: Model) -> str:
        return str(row)

    def get(self, request: HttpRequest, *args: object, **kwargs: object) -> JsonResponse:
        rows, allow_list = self.get_queryset(), self.get_allow_list()
        try:
            page = suggestions(
                rows,
                allow_list,
                request.GET,
                lambda row: (row.pk, self.get_label(row)),
                page_size=self.page_size,
                max_ids=self.max_ids,
            )
        except SpecError as error:
            return JsonResponse(error.as_json(), status=400)
        return JsonResponse(page)

"""The list protocol, the schema and AutoComplete's protocol for plain Django views."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from django.core.exceptions import ImproperlyConfigured
from django.core.paginator import InvalidPage
from django.db.models import Model, QuerySet
from django.http import HttpRequest, JsonResponse
from django.views import View

from .allow_list import AllowList
from .errors import SpecError
from .listing import M, about, apply_list_params, apply_ordering, apply_search, apply_spec
from .pagination import EstimatedCountPaginator
from .spec import check_spec


def _positive(text: str | None, default: int) -> int:
    return (int(text) or default) if text and text.isdecimal() and len(text) < 10 else default


def schema_response(allow_list: AllowList) -> JsonResponse:
    return JsonResponse(allow_list.schema())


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
            rows, min(_positive(request.GET.get("page_size"), page_size), max_page_size)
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
        ids = request.GET.getlist("id")[: self.max_ids]
        size = len(ids) or self.page_size
        start = (_positive(request.GET.get("page"), 1) - 1) * size
        try:
            with about("term"):
                rows = (
                    self._with_ids(rows, ids)
                    if ids
                    else apply_search(rows, request.GET.get("term", ""), allow_list)
                )
        except SpecError as error:
            return JsonResponse(error.as_json(), status=400)
        # One row more than a page tells whether there is another, with no count.
        found = list(apply_ordering(rows, "", allow_list)[start : start + size + 1])
        results = [
            {
                "id": row.pk if isinstance(row.pk, int) and abs(row.pk) < 2**53 else str(row.pk),
                "text": self.get_label(row),
            }
            for row in found[:size]
        ]
        return JsonResponse({"results": results, "pagination": {"more": len(found) > size}})

    def _with_ids(self, rows: QuerySet[Any], ids: list[str]) -> QuerySet[Any]:
        """An id that cannot be a key names no row, and does not keep the others from being named."""
        keys = AllowList(rows.model, ["pk"])
        valid = []
        for each in ids:
            with suppress(SpecError):
                check_spec(["exact", "pk", each], keys)
                valid.append(each)
        return apply_spec(rows, ["in", "pk", valid], keys)

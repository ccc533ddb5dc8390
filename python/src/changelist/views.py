"""The list protocol, the schema and AutoComplete's protocol for plain Django views."""

from collections.abc import Callable, Iterable
from typing import Any

from django.core.exceptions import ImproperlyConfigured
from django.core.paginator import InvalidPage
from django.db.models import Model, QuerySet
from django.http import HttpRequest, JsonResponse
from django.utils import timezone
from django.views import View

from .allow_list import AllowList
from .bulk.actions import describe_functions
from .deferred import respond
from .description import add_header, describe_list, list_facts, schema_for
from .errors import SpecError
from .filtering import M, apply_search
from .listing import about, apply_params, positive
from .names import related_names, suggestions
from .pagination import EstimatedCountPaginator
from .params import read_list_request
from .tallies.answers import NO_TALLIES, answer_asks, read_asks
from .tallies.rows import require_rows
from .zones import zone_of


def error_response(request: HttpRequest, error: SpecError) -> JsonResponse:
    """The protocol's 400. It has the signature of a django-ninja exception handler."""
    return JsonResponse(error.as_json(), status=error.status)


def not_allowed(request: HttpRequest, allowed: str) -> JsonResponse:
    detail = f'Method "{request.method}" not allowed.'
    return JsonResponse({"detail": detail}, status=405, headers={"Allow": allowed})


def _read_only(request: HttpRequest, make: Callable[[], dict[str, Any]]) -> JsonResponse:
    """A write that was meant for a row called "schema" must not look as if it had worked."""
    if request.method not in ("GET", "HEAD"):
        return not_allowed(request, "GET, HEAD")
    try:
        return JsonResponse(make())
    except SpecError as error:
        return error_response(request, error)


def schema_response(allow_list: AllowList, *, request: HttpRequest | None = None) -> JsonResponse:
    """Answers `schema/`. With the request, it can point to `schema/names/`, and refuses writes."""
    if request is None:
        return JsonResponse(allow_list.schema())
    return _read_only(request, lambda: schema_for(request, allow_list))


def description_response(
    request: HttpRequest, allow_list: AllowList, *, actions: Iterable[Callable[..., object]] = ()
) -> JsonResponse:
    """Answers `schema/list/`: the schema, the time zone, the search fields, and what is switched on."""

    def describe() -> dict[str, Any]:
        return describe_list(
            request, allow_list, list(allow_list.search), describe_functions(request, actions)
        )

    # Permissions and choices may need the database.
    if actions or allow_list.export:
        return respond(lambda: _read_only(request, describe))
    return _read_only(request, describe)


def names_response(request: HttpRequest, queryset: QuerySet[Any], allow_list: AllowList) -> JsonResponse:
    """Answers `schema/names/`, for the relations that have `autocomplete=True`."""
    return respond(lambda: _read_only(request, lambda: related_names(queryset, allow_list, request.GET)))


def tally_response(request: HttpRequest, queryset: QuerySet[Any], allow_list: AllowList) -> JsonResponse:
    """Answers a POST to `query/tally/`, where the allow-list has `tally=`. An async view needs no `await`."""
    if allow_list.tally is None:
        return JsonResponse({"detail": NO_TALLIES}, status=404)
    if request.method != "POST":
        return not_allowed(request, "POST")

    def answer() -> JsonResponse:
        try:
            asks = read_asks(request)
            with timezone.override(zone_of(request.GET)):
                with about("asks"):
                    require_rows(queryset)
                with about("search"):
                    rows = apply_search(queryset, " ".join(request.GET.getlist("search")), allow_list)
                return JsonResponse(answer_asks(rows, asks, allow_list))
        except SpecError as error:
            return error_response(request, error)

    return respond(answer)


def list_response(
    request: HttpRequest,
    queryset: QuerySet[M],
    allow_list: AllowList,
    serialize: Callable[[M], object],
    *,
    page_size: int = 25,
    max_page_size: int = 200,
) -> JsonResponse:
    """Answers the list protocol's GET or POST form with one page. An async view needs no `await`."""
    if request.method in ("PUT", "PATCH", "DELETE") and request.path.rstrip("/").endswith("/query"):
        return not_allowed(request, "GET, HEAD, POST")

    def one_page() -> JsonResponse:
        spec, params = read_list_request(request)

        def link(number: int) -> str:
            linked = params.copy()
            linked["page"] = str(number)
            return request.build_absolute_uri(f"?{linked.urlencode()}")

        with timezone.override(zone_of(params)):
            rows = apply_params(queryset, spec, params, allow_list)
            size = min(positive(params.get("page_size"), page_size), max_page_size)
            paginator = EstimatedCountPaginator(rows, size)
            page = paginator.page(params.get("page") or 1)
            results = [serialize(row) for row in page]
        facts = list_facts(params, list(allow_list.search))
        response = JsonResponse(
            {
                "count": paginator.count,
                "estimated": paginator.estimated,
                "next": link(page.number + 1) if page.has_next() else None,
                "previous": link(page.number - 1) if page.has_previous() else None,
                "results": results,
                **facts,
            }
        )
        add_header(response, facts)
        return response

    def answer() -> JsonResponse:
        try:
            return one_page()
        except SpecError as error:
            return error_response(request, error)
        except InvalidPage:
            return JsonResponse({"detail": "Invalid page."}, status=404)

    return respond(answer)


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
            return error_response(request, error)
        return JsonResponse(page)

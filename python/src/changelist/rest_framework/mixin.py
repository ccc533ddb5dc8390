from collections.abc import Callable
from contextlib import ExitStack
from importlib import import_module
from importlib.util import find_spec
from typing import Any

from django.core.exceptions import ImproperlyConfigured
from django.db.models import QuerySet
from django.http import HttpRequest, QueryDict
from django.utils import timezone
from django.utils.cache import add_never_cache_headers
from rest_framework.decorators import action
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from ..bulk.actions import ActionRequest, read_action_request
from ..bulk.export import ExportRequest, read_export_request
from ..description import describe_list, schema_for
from ..errors import SpecError
from ..names import related_names
from ..params import LIST_PARAMS, NAMES_PARAMS, read_list_request, without
from ..tallies.answers import NO_TALLIES, answer_asks, read_asks
from ..zones import zone_of
from .actions import ROUTE_PREFIX, add_routes, describe_actions
from .backend import Refusal, SpecFilterBackend, allow_list_of, listed_by
from .camel_case import as_rendered, keep_keys, listed_path
from .export import export_rows
from .listed_rows import listed_rows
from .notices import note_conflicts
from .pagination import ListPagination
from .search import search_of
from .suffixes import refuse_doubtful_key, with_whole_key


class ChangeListMixin:
    """Gives a viewset the list protocol and its routes under `query/` and `schema/`."""

    pagination_class: Any = ListPagination
    filter_in_body = False
    #: The unique field whose values a selection holds.
    selection_key = "pk"
    _posted: tuple[object, QueryDict] | SpecError | None = None
    _asks: list[object] | SpecError | None = None
    _bulk: ActionRequest | ExportRequest | SpecError | None = None
    _names_params: QueryDict | None = None
    _until_reply: ExitStack | None = None

    def __init_subclass__(cls, **kwargs: Any) -> None:
        super().__init_subclass__(**kwargs)
        if APIView in cls.__mro__[: cls.__mro__.index(ChangeListMixin)]:
            raise ImproperlyConfigured(
                f"{cls.__name__} lists ChangeListMixin after the viewset, so it would ignore every filter. "
                f"List it first: class {cls.__name__}(ChangeListMixin, ...)."
            )
        add_routes(cls, ChangeListMixin)

    @classmethod
    def as_view(cls, *args: Any, **initkwargs: Any) -> Any:
        note_conflicts(cls, ChangeListMixin, initkwargs)
        if find_spec("drf_spectacular"):
            import_module(".spectacular", __package__)
        return super().as_view(*args, **initkwargs)  # type: ignore[misc]

    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
        kwargs = with_whole_key(self, request.path_info, kwargs)
        with ExitStack() as self._until_reply:
            return super().dispatch(request, *args, **kwargs)  # type: ignore[misc]

    def _read_posted(self, request: Any) -> None:
        """Now, since whatever reads `request.data` may use up the body."""
        try:
            self._posted = read_list_request(request)
            request.GET = self._posted[1]
        except SpecError as error:
            # It is raised once the permissions are met. Until then, nothing else is to trip over this body.
            self._posted, request.META["CONTENT_LENGTH"] = error, "0"

    def _read_asks(self, request: Any) -> None:
        try:
            self._asks = read_asks(request)
        except SpecError as error:
            self._asks, request.META["CONTENT_LENGTH"] = error, "0"
        # Each ask has its own filter and order.
        request.GET = without(request.GET, "filter", "ordering", "sort_as")
        self._posted = None, request.GET

    def _read_bulk(self, request: Any, read: Callable[[Any], ActionRequest | ExportRequest]) -> None:
        try:
            self._bulk = read(request)
            self._posted = self._bulk.spec, request.GET
        except SpecError as error:
            self._bulk, request.META["CONTENT_LENGTH"] = error, "0"

    def initialize_request(self, request: HttpRequest, *args: Any, **kwargs: Any) -> Request:
        view: Any = self
        posted_to = view.action_map.get("post", "") if request.method == "POST" else ""
        if posted_to == "query":
            self._read_posted(request)
            # It only reads, so it must meet the list's permissions, and not those for making a row.
            self.filter_in_body, request.method = True, "GET"
        if posted_to == "query_tally":
            self._read_asks(request)
            view.get, request.method = view.query_tally, "GET"
        if posted_to == "query_export":
            self._read_bulk(request, read_export_request)
            view.get, request.method = view.query_export, "GET"
        if posted_to.startswith(ROUTE_PREFIX):
            # It writes, so it stays a POST for the CSRF check and the permissions.
            self._read_bulk(request, read_action_request)
        if view.action_map.get("get") == "filter_names":
            # The project's own filters would take `id` for the id of one of the list's rows.
            self._names_params = request.GET
            request.GET = without(request.GET, *LIST_PARAMS, *NAMES_PARAMS)  # type: ignore[assignment]
        initialized: Request = super().initialize_request(request, *args, **kwargs)  # type: ignore[misc]
        if view.action in ("query", "filter_schema", "filter_description", "filter_names") or posted_to in (
            "query_tally",
            "query_export",
        ):
            view.action = "list"
        elif posted_to.startswith(ROUTE_PREFIX):
            view.action = posted_to.removeprefix(ROUTE_PREFIX)
        return initialized

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        view: Any = self
        super().initial(request, *args, **kwargs)  # type: ignore[misc]
        refuse_doubtful_key(view)
        if view.action == "list" and request.GET.get("timezone") and self._until_reply is not None:
            # For the whole reply: annotations and the serializer read the zone too.
            self._until_reply.enter_context(timezone.override(zone_of(request.GET)))

    def handle_exception(self, exc: Exception) -> Any:
        refusal = Refusal(exc) if isinstance(exc, SpecError) else exc
        return super().handle_exception(refusal)  # type: ignore[misc]

    def filter_queryset(self, queryset: QuerySet[Any]) -> QuerySet[Any]:
        # Not through `filter_backends`, where it would displace the project's own, or they it.
        view: Any = self
        rows: QuerySet[Any] = super().filter_queryset(queryset)  # type: ignore[misc]
        if any(issubclass(backend, SpecFilterBackend) for backend in view.filter_backends):
            return rows
        return SpecFilterBackend().filter_queryset(view.request, rows, view)

    @action(detail=False, methods=["get", "post"])
    def query(self: Any, request: Request, *args: Any, **kwargs: Any) -> Any:
        """The list, with a filter that may be too long for a URL."""
        response = self.list(request, *args, **kwargs)
        # The request passes for a GET, so a cache would give one filter's rows for another's.
        add_never_cache_headers(response)
        return response

    @action(detail=False, methods=["post"], url_path="query/tally")
    def query_tally(self, request: Request, *args: Any, **kwargs: Any) -> Any:
        """Counts and totals of the list's rows, by group."""
        allow_list = allow_list_of(self, request)
        if allow_list.tally is None:
            raise NotFound(NO_TALLIES)
        if isinstance(self._asks, SpecError):
            raise self._asks
        assert self._asks is not None
        found = listed_rows(self, "asks", *args, **kwargs)
        response = (
            Response(answer_asks(found, self._asks, allow_list)) if isinstance(found, QuerySet) else found
        )
        add_never_cache_headers(response)
        return response

    @action(detail=False, methods=["post"], url_path="query/export")
    def query_export(self, request: Request, *args: Any, **kwargs: Any) -> Any:
        """All the rows of a selection or a filter, as JSON lines."""
        response = export_rows(self, *args, **kwargs)
        add_never_cache_headers(response)
        return response

    @action(detail=False, url_path="schema")
    def filter_schema(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        """The fields that can be filtered and sorted."""
        schema = schema_for(request, allow_list_of(self, request))
        return Response(keep_keys(schema, request.accepted_renderer))

    @action(detail=False, url_path="schema/list")
    def filter_description(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        """The list's fields, time zone, search fields and features."""
        allow_list = allow_list_of(self, request)
        description = describe_list(request, allow_list, search_of(self, allow_list), describe_actions(self))
        return Response(keep_keys(description, request.accepted_renderer))

    @action(detail=False, url_path="schema/names")
    def filter_names(self: Any, request: Request, *args: Any, **kwargs: Any) -> Response:
        """The names of the rows that one of the list's relations leads to."""
        allow_list, params = listed_by(self), self._names_params.copy()
        params["path"] = listed_path(
            params.get("path", ""), as_rendered(allow_list, request.accepted_renderer)
        )
        return Response(related_names(self.filter_queryset(self.get_queryset()), allow_list, params))

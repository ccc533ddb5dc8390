"""Describes the mixin's routes to drf-spectacular, which finds an extension once it is imported."""

from copy import deepcopy
from inspect import getdoc
from typing import Any

from drf_spectacular.extensions import OpenApiViewExtension
from drf_spectacular.openapi import AutoSchema
from drf_spectacular.utils import OpenApiParameter

from . import openapi
from .actions import ROUTE_PREFIX
from .backend import SpecFilterBackend
from .mixin import ChangeListMixin

_REPLIES = {
    "filter_schema": openapi.SCHEMA,
    "filter_description": openapi.DESCRIPTION,
    "filter_names": openapi.NAMES,
    "query_tally": openapi.TALLIES,
    "query_export": openapi.LINES,
    ROUTE_PREFIX: openapi.ACTED,
}
_BODIES = {
    "query": openapi.POSTED_FILTER,
    "query_tally": openapi.POSTED_ASKS,
    "query_export": openapi.POSTED_EXPORT,
    ROUTE_PREFIX: openapi.POSTED_ACTION,
}
#: The allow-list's option that a route needs.
_OPTIONS = {"query_tally": "tally", "query_export": "export"}


def _parameters(*names: str) -> list[Any]:
    return [OpenApiParameter(name, description=openapi.PARAMETERS[name]) for name in names]


_PARAMETERS = {
    "filter_description": _parameters("timezone"),
    "query_tally": _parameters("search", "timezone"),
    "query_export": _parameters("search", "ordering", "sort_as", "timezone"),
    ROUTE_PREFIX: _parameters("search", "timezone"),
    "filter_names": [
        OpenApiParameter("path", required=True, description="The relation."),
        OpenApiParameter("term", description="Words to look for in the names."),
        OpenApiParameter("id", many=True, description="The keys of the rows to name."),
        OpenApiParameter("page", int),
    ],
}


def _may_have(view: Any, option: str) -> bool:
    return hasattr(view, "get_allow_list") or bool(getattr(getattr(view, "allow_list", None), option, None))


def _with_routes(base: Any) -> Any:
    class Routes(base):  # type: ignore[misc]
        route = ""

        def get_operation(self, path: str, regex: str, prefix: str, method: str, registry: Any) -> Any:
            handler = self.view.action_map.get(method.lower(), "")
            self.route = ROUTE_PREFIX if handler.startswith(ROUTE_PREFIX) else handler
            if self.route in _OPTIONS and not _may_have(self.view, _OPTIONS[self.route]):
                return None
            # The mixin calls each of its routes "list", but only `query/` has the list's pages and filters.
            if self.route in _REPLIES:
                self.view.action = handler
            return super().get_operation(path, regex, prefix, method, registry)

        def get_description(self) -> Any:
            if self.route == "query":
                return getdoc(self.view.query)
            description = super().get_description()
            return "" if description == getdoc(ChangeListMixin) else description

        def get_override_parameters(self) -> Any:
            if (self.route, self.method) == ("query", "POST"):
                return [*super().get_override_parameters(), OpenApiParameter("filter", exclude=True)]
            return [*super().get_override_parameters(), *_PARAMETERS.get(self.route, [])]

        def get_request_serializer(self) -> Any:
            if self.route in _BODIES:
                return {"application/json": deepcopy(_BODIES[self.route])}
            return super().get_request_serializer()

        def get_response_serializers(self) -> Any:
            if self.route == "query_export":
                return {(200, "application/x-ndjson"): deepcopy(openapi.LINES)}
            if self.route in _REPLIES:
                return {200: deepcopy(_REPLIES[self.route])}
            return super().get_response_serializers()

    return Routes


class ChangeListExtension(OpenApiViewExtension):  # type: ignore[misc]
    target_class = ChangeListMixin
    match_subclasses = True
    # A project's own extension for one of its views comes first.
    priority = -1

    def view_replacement(self) -> Any:
        view: Any = self.target
        attributes: dict[str, Any] = {"__module__": view.__module__, "__doc__": view.__doc__}
        backends = view.filter_backends
        if isinstance(backends, list | tuple) and not any(issubclass(b, SpecFilterBackend) for b in backends):
            attributes["filter_backends"] = [*backends, SpecFilterBackend]
        if isinstance(view.schema, AutoSchema):
            attributes["schema"] = _with_routes(type(view.schema))()
        return type(view.__name__, (view,), attributes)

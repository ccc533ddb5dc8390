"""What a list says about itself: with each page, at `schema/`, and at `schema/list/`."""

import json
import re
from typing import Any, Literal

from django.http import HttpRequest, HttpResponseBase, QueryDict
from django.utils.encoding import escape_uri_path
from django.utils.http import escape_leading_slashes

from .allow_list import AllowList
from .params import LIST_PARAMS, NAMES_PARAMS, without
from .tallies.offer import describe_offer
from .zones import zone_name, zone_of

HEADER = "X-Changelist"
_EXPOSED = "Access-Control-Expose-Headers"
# A router may add a format suffix, and may leave out the last slash.
_SCHEMA_ROUTE = re.compile(r"(.*/schema)(?:/list)?((?:\.[a-z0-9]+)?/?)", re.DOTALL)

#: The paths that a search looks in, or True where it looks in others.
Search = list[str] | Literal[True]


def list_facts(params: QueryDict, search: Search) -> dict[str, object]:
    return {"timezone": zone_name(zone_of(params)), "search": search}


def add_header(response: HttpResponseBase, facts: dict[str, object]) -> None:
    response[HEADER] = json.dumps(facts)
    exposed = response.get(_EXPOSED)
    if HEADER not in (exposed or ""):
        response[_EXPOSED] = f"{exposed}, {HEADER}" if exposed else HEADER


def schema_for(request: HttpRequest, allow_list: AllowList) -> dict[str, Any]:
    """Its names are at the route beside this request's, with the parameters that the list's URL has."""
    route = _SCHEMA_ROUTE.fullmatch(request.path)
    if route is None:
        return allow_list.schema()
    names_url = escape_leading_slashes(escape_uri_path(f"{route[1]}/names{route[2]}"))
    query = without(request.GET, *LIST_PARAMS, *NAMES_PARAMS).urlencode()
    return allow_list.schema(names_url=f"{names_url}?{query}" if query else names_url)


def describe_list(
    request: HttpRequest, allow_list: AllowList, search: Search, actions: list[dict[str, object]]
) -> dict[str, Any]:
    expressions = {"expressions": True} if allow_list.allow_expressions else {}
    tally = {"tally": describe_offer(allow_list.tally, allow_list.root)} if allow_list.tally else {}
    offer = allow_list.export
    export = {"export": {"max_rows": offer.max_rows}} if offer and offer.is_open_to(request) else {}
    acts = {"actions": actions} if actions else {}
    return {
        "schema": schema_for(request, allow_list),
        **list_facts(request.GET, search),
        "features": {"regex": allow_list.allow_regex, **expressions, **tally, **acts, **export},
    }

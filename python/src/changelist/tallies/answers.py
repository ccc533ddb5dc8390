"""Answers one ask of the app's own, or all the asks of a request."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils import timezone

from ..allow_list import AllowList
from ..conditions import Budget
from ..errors import SpecError
from ..filtering import apply_within
from ..listing import about
from ..params import read_json_body
from ..time_limit import SharedClock
from ..zones import zone_name
from .check import check_ask, members_of
from .groups import Group, Grouping
from .offer import Tallies, require_offered
from .rows import counted_rows, require_rows

NO_TALLIES = "This list has no tallies."


def _prepare(
    queryset: QuerySet[Any], ask: object, allow_list: AllowList, budget: Budget, offer: Tallies | None = None
) -> Grouping:
    members = members_of(ask)
    picked = apply_within(queryset, members.get("filter"), allow_list, "filter", budget)
    checked = check_ask(members, allow_list.root)
    if offer:
        require_offered(checked, offer, allow_list.root)
        # One group more than is sent tells whether there are more.
        checked = replace(checked, limit=(checked.limit or offer.max_groups) + 1)
    return Grouping(checked, counted_rows(queryset, picked, checked, allow_list, budget), picked.db)


def tally(queryset: QuerySet[Any], ask: object, allow_list: AllowList) -> list[Group]:
    """How many rows there are, and with what totals, by some keys, in the active time zone.

    The ask may name any listed field: `tally=` limits only what a request may. Raises SpecError.
    """
    with about("asks"):
        require_rows(queryset)
        return _prepare(queryset, ask, allow_list, Budget()).run(SharedClock("asks", allow_list.max_seconds))


def read_asks(request: HttpRequest) -> list[object]:
    with about("asks"):
        if "filter" in request.GET:
            raise SpecError("Each ask holds its own filter. Take the parameter out.", code="invalid_tally")
        match read_json_body(request):
            case {"asks": list(asks), **more} if not more:
                return asks
        raise SpecError(
            'Send the body {"asks": [ask, …]}. Each ask holds its own filter.', code="invalid_tally"
        )


@contextmanager
def _about_ask(index: int) -> Iterator[None]:
    try:
        yield
    except SpecError as error:
        error.ask = index
        raise


def answer_asks(queryset: QuerySet[Any], asks: list[object], allow_list: AllowList) -> dict[str, object]:
    """The reply's body. The asks share the allow-list's limits, and none runs until all are accepted."""
    offer, budget, groupings = allow_list.tally, Budget(), []
    assert offer is not None
    with about("asks"):
        if len(asks) > offer.max_asks:
            raise SpecError(f"A request holds at most {offer.max_asks} asks.", code="too_complex")
        require_rows(queryset)
        for index, ask in enumerate(asks):
            with _about_ask(index):
                groupings.append(_prepare(queryset, ask, allow_list, budget, offer))
    clock, tallies = SharedClock("asks", allow_list.max_seconds), []
    for grouping in groupings:
        groups = grouping.run(clock)
        more = len(groups) == grouping.ask.limit
        tallies.append({"groups": groups[:-1] if more else groups, "more": more})
    return {"tallies": tallies, "timezone": zone_name(timezone.get_current_timezone())}

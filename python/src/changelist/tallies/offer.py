"""What a view lets a client tally."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass

from django.core.exceptions import ImproperlyConfigured

from ..errors import SpecError, quote
from ..expressions import total_fault
from ..fields import Node
from ..paths import target_of
from .check import Ask, key_fault, spelt


@dataclass(frozen=True)
class Tallies:
    """For an allow-list's `tally=`. A path stands for its date parts, bands and prefixes too."""

    #: The listed paths that rows may be grouped by.
    by: Sequence[str] = ()
    #: The listed paths that may be totalled.
    totals: Sequence[str] = ()
    _: KW_ONLY
    #: In one request.
    max_asks: int = 20
    #: For one ask.
    max_groups: int = 1_000


def _path_fault(root: Node, path: str, is_total: bool) -> str | None:
    try:
        target = target_of(root, path, ())
    except SpecError as error:
        return str(error)
    if target.parts:
        return "Leave out the date part: a path stands for all of its parts."
    return total_fault("min", target) if is_total else key_fault(target)


def check_offer(offer: Tallies, root: Node) -> None:
    if not isinstance(offer, Tallies):
        raise ImproperlyConfigured(f"tally is {offer!r}. Give Tallies(by=[...], totals=[...]).")
    for name, most in [("max_asks", offer.max_asks), ("max_groups", offer.max_groups)]:
        if type(most) is not int or most < 1:
            raise ImproperlyConfigured(f"{name} is {most!r}. Give a whole number, 1 or more.")
    for name, paths in [("by", offer.by), ("totals", offer.totals)]:
        if not isinstance(paths, list | tuple) or not all(isinstance(path, str) for path in paths):
            raise ImproperlyConfigured(f"Tallies has {name}={paths!r}. Give a list of paths.")
        for path in paths:
            if fault := _path_fault(root, path, name == "totals"):
                raise ImproperlyConfigured(f'Tallies cannot have "{path}" in {name}=. {fault}')


def describe_offer(offer: Tallies, root: Node) -> dict[str, object]:
    return {
        "by": [spelt(root, path) for path in offer.by],
        "totals": [spelt(root, path) for path in offer.totals],
        "max_asks": offer.max_asks,
        "max_groups": offer.max_groups,
    }


def require_offered(ask: Ask, offer: Tallies, root: Node) -> None:
    for verb, asked, paths in [
        ("group by", [key.path for key in ask.by], offer.by),
        ("total", [total.path for total in ask.totals], offer.totals),
    ]:
        offered = [spelt(root, path) for path in paths]
        for path in (spelt(root, each) for each in asked):
            if path not in offered:
                raise SpecError(
                    f"This list cannot {verb} {quote(path)}, only: {', '.join(offered) or 'nothing'}.",
                    code="cannot_tally",
                    params={"path": path},
                )
    if (ask.limit or 0) > offer.max_groups:
        raise SpecError(f"An ask gets at most {offer.max_groups} groups.", code="too_complex")

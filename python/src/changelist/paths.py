"""Follows a `__` path through an allow-list's fields."""

from dataclasses import dataclass, replace

from .errors import SpecError, nearest, quote, suggest
from .fields import Node, key_name
from .links import Path
from .sources import Source
from .values import PARTS

#: The array indexes that lead to a clause.
At = tuple[int, ...]


def resolve(start: Node, path: str, at: At) -> tuple[list[Node], list[str]]:
    """The allowed fields along a path, and the names that are left after the last of them."""
    nodes, names = [start], path.split("__")
    while names and nodes[-1].type == "relation":
        name = names.pop(0)
        children, model = nodes[-1].children, nodes[-1].model
        primary = key_name(model) if model else nodes[-1].key
        if (node := children.get(primary if name == "pk" else name)) is None:
            where = "" if name == path else f" in {quote(path)}"
            raise SpecError(
                f"Unknown field {quote(name)}{where}. {suggest(name, children)}",
                at,
                code="unknown_field",
                params={"name": name, "near": nearest(name, children)},
            )
        nodes.append(node)
    return nodes[1:], names


def links_of(nodes: list[Node]) -> Path:
    return tuple(link for node in nodes for link in node.links)


def to_value(nodes: list[Node]) -> list[Node]:
    """A relation stands for its key."""
    return nodes if nodes[-1].type != "relation" else to_value([*nodes, nodes[-1].children[nodes[-1].key]])


@dataclass(frozen=True)
class Target:
    """The value that a path ends in."""

    #: The allowed fields on the way. The last holds the value.
    nodes: list[Node]
    #: The date parts after it. Only the last matters to the value: `date__year` is `year`.
    parts: tuple[str, ...]
    type: str

    @property
    def links(self) -> Path:
        return links_of(self.nodes)

    @property
    def source(self) -> Source:
        assert self.nodes[-1].source is not None
        return self.nodes[-1].source

    @property
    def part(self) -> str | None:
        return self.parts[-1] if self.parts else None


def target_of(start: Node, path: str, at: At, last_part: str | None = None) -> Target:
    """`last_part` is a date part that was written as the lookup."""
    nodes, parts = resolve(start, path, at)
    target = Target(to_value(nodes), (), to_value(nodes)[-1].type)
    for part in [*parts, last_part] if last_part else parts:
        kind = "relation" if nodes[-1].type == "relation" else target.type
        if part not in PARTS.get(kind, ()):
            steps = zip(path.split("__"), nodes, strict=False)
            names = [node.allow.name if name == "pk" else name for name, node in steps]
            raise SpecError(
                f"The {kind} field in {quote(path)} has no part {quote(part)}.",
                at,
                code="unknown_part",
                params={"name": part, "path": "__".join([*names, *target.parts])},
            )
        kind = part if part in ("date", "time") else "integer"
        target = replace(target, parts=(*target.parts, part), type=kind)
    return target


def to_many(start: Node, path: str, at: At) -> list[Node]:
    """The fields along a path that ends in a to-many relation."""
    target_of(start, path, at)
    nodes, _ = resolve(start, path, at)
    if nodes[-1].type != "relation" or not nodes[-1].many:
        raise SpecError(
            f"{quote(path)} is not a to-many relation, so it takes no quantifier, count or total.",
            at,
            code="not_to_many",
            params={"path": path},
        )
    return nodes

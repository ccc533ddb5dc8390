"""The joins that lead from one model's table to another's."""

from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import Any

from django.apps import apps
from django.db.models import Field, ForeignKey, ForeignObjectRel, Model


class PicklesModel:
    """Pickles `model` by its label, since no module holds a many-to-many's own middle model.

    A queryset is pickled when it is cached, with all that its query refers to.
    """

    model: Any

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "model": self.model and self.model._meta.label}

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.__dict__.update(state, model=state["model"] and apps.get_model(state["model"]))


@dataclass(eq=False)
class Link(PicklesModel):
    """One join. Each is made once, so two paths that begin with the same links are about the same rows."""

    #: A relation field or its reverse. For a link to the items of an ArrayField, that field.
    join_field: Any
    #: The model that it leads to. The items of an array have none.
    model: Any
    many: bool
    nullable: bool
    #: Whether a scope on `model` decides which rows are joined. A parent's table only continues its child's.
    obeys_scope: bool = True
    #: On the link to a many-to-many's middle table: the link onwards, whose row is checked for with this one.
    onward: "Link | None" = None

    @property
    def reverse_key(self) -> Any:
        """The foreign key that this follows backwards, if it is one."""
        key = getattr(self.join_field, "field", None)
        return key if isinstance(key, ForeignKey) else None

    def holds(self, field: "Field[Any, Any]") -> bool:
        """Whether this is a foreign key to that field, whose value can then be read with no join."""
        return isinstance(self.join_field, ForeignKey) and self.join_field.target_field == field


Path = tuple[Link, ...]


def may_lead_nowhere(path: Path) -> bool:
    """Whether the row at its end may be missing, or hidden by a scope."""
    return any(link.nullable or link.obeys_scope for link in path)


def fans_in_and_out(relation: Path) -> bool:
    """Whether many rows lead to the same rows of a to-many relation, as films do to their studio's awards."""
    fields = [link.join_field for link in relation[:-1]]
    return any(not isinstance(field, ForeignObjectRel) and not field.one_to_one for field in fields)


def turns_back(path: Path) -> bool:
    """Whether it follows a foreign key and then its reverse, which pairs all the rows that share a key."""
    fields = [link.join_field for link in path]
    return any(
        isinstance(one, ForeignKey) and other is one.remote_field and other.one_to_many
        for one, other in pairwise(fields)
    )


def joins_many(query: Any) -> bool:
    """Whether a query's joins can bring one of its rows several times."""
    fields = [getattr(join, "join_field", None) for join in query.alias_map.values()]
    return any(getattr(each, "one_to_many", False) or getattr(each, "many_to_many", False) for each in fields)


def _link(info: Any) -> Link:
    field = info.join_field
    is_certain = info.direct and not field.null and getattr(field, "db_constraint", False)
    return Link(field, info.to_opts.model, many=info.m2m, nullable=not is_certain)


@cache
def to_parent(model: type[Model], parent: type[Model]) -> Path:
    """The links to the table that holds a field which `model` inherits from `parent`."""
    options: Any = model._meta
    concrete = parent._meta.concrete_model
    if options.concrete_model is concrete:
        return ()
    links = tuple(map(_link, options.get_path_to_parent(concrete)))
    for link in links:
        link.obeys_scope = False
    return links


@cache
def across(model: type[Model], relation: Any) -> Path:
    """The links that follow one of a model's relations."""
    links = tuple(map(_link, relation.path_infos))
    if relation.many_to_many and len(links) == 2:
        # Else a middle row that leads to a hidden row, or to none, would show as a related row of nulls.
        links[0].onward, links[1].obeys_scope = links[1], links[1].nullable
    return to_parent(model, relation.model) + links


@cache
def to_items(array: "Field[Any, Any]") -> Link:
    return Link(array, None, many=True, nullable=True, obeys_scope=False)


def key_fields(model: type[Model]) -> "list[Field[Any, Any]]":
    """The columns of a primary key, of which a composite one has several."""
    return list(getattr(model._meta, "pk_fields", [model._meta.pk]))

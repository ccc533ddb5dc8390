"""The one list of what a client may ask about."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from django.core.exceptions import FieldDoesNotExist, FieldError, ImproperlyConfigured
from django.db.models import Model, Q, QuerySet

from .bulk.offer import Export
from .fields import WHOLE_VALUE, Allow, Node, key_name, make_node, own_name
from .links import key_fields
from .schema import describe_fields
from .tallies.offer import Tallies, check_offer

__all__ = ["Allow", "AllowList"]

_DAY = 86_400


def _keep_listed(earlier: Node, node: Node) -> None:
    """A key may be a relation, as a profile's user is. Listing it keeps what was listed under it before."""
    for name, child in earlier.children.items():
        if name not in node.children or child.is_listed:
            node.children[name] = child
        else:
            _keep_listed(child, node.children[name])


class AllowList:
    """What may be filtered, sorted and searched. Nothing else can be.

    `model` may be a queryset, whose annotations can then be listed. `scopes` limits related models to the
    rows that this user may see: others count as absent. `tally` names what a request may group and
    total, and `export` lets it take all the rows at once. The `max_` options bound a spec's work.
    """

    def __init__(
        self,
        model: type[Model] | QuerySet[Any],
        fields: Iterable[str | Allow],
        *,
        search: Sequence[str] = (),
        scopes: Mapping[type[Model], Q] | None = None,
        allow_regex: bool = False,
        allow_expressions: bool = False,
        tally: Tallies | None = None,
        export: Export | None = None,
        max_cost: int = 2_000,
        max_subqueries: int = 50,
        max_seconds: float | None = 0.9,
    ) -> None:
        if max_seconds is not None and not (isinstance(max_seconds, int | float) and 0 < max_seconds <= _DAY):
            raise ImproperlyConfigured(
                f"max_seconds is {max_seconds!r}. Give a number above 0 and up to {_DAY:,}, "
                "or None for no limit."
            )
        if not isinstance(export, Export | None):
            raise ImproperlyConfigured(f"export is {export!r}. Give Export(), or None for no export.")
        self._annotated = model.query if isinstance(model, QuerySet) else None
        self.model: type[Model] = model.model if isinstance(model, QuerySet) else model
        self.search = search
        self.scopes = scopes or {}
        self.allow_regex = allow_regex
        self.allow_expressions = allow_expressions
        self.tally = tally
        self.export = export
        self.max_cost = max_cost
        self.max_subqueries = max_subqueries
        self.max_seconds = max_seconds
        self.root = Node(Allow(""), "relation", model=self.model, key=key_name(self.model))
        allows = [Allow(each) if isinstance(each, str) else each for each in fields]
        self._allows = {allow.name: allow for allow in allows}
        named = [allow for allow in allows if allow.autocomplete is True]
        for step, entries in [(self._add, allows), (self._add_title, named)]:
            for allow in entries:
                try:
                    step(allow)
                except (FieldDoesNotExist, FieldError) as error:
                    raise ImproperlyConfigured(
                        f'"{allow.name}" cannot be allowed: {str(error).rstrip(".")}.'
                    ) from error
        if tally is not None:
            check_offer(tally, self.root)

    def _add(self, allow: Allow) -> None:
        names = allow.name.split("__")
        parent = self.root
        for depth, name in enumerate(names, 1):
            if parent.model is None:
                raise FieldDoesNotExist(f"{name} comes after a field that is no relation")
            listed = self._allows.get("__".join(names[:depth]))
            name = key_name(parent.model) if name == "pk" else name
            is_key = name in (parent.key, key_name(parent.model))
            if name not in parent.children or (is_key and listed and depth == len(names)):
                annotated = self._annotated if parent is self.root else None
                node = make_node(parent.model, replace(listed or Allow(""), name=name), annotated)
                if listed:
                    node.is_listed = True
                    self._open_key(node, WHOLE_VALUE if listed.lookups is None else listed.lookups)
                if earlier := parent.children.get(name):
                    _keep_listed(earlier, node)
                parent.children[name] = node
            parent = parent.children[name]

    def _open_key(self, node: Node, lookups: Sequence[str]) -> None:
        """A relation that is listed itself can be compared by its key, unless that has several columns."""
        if node.model is None:
            return
        (primary, *more) = key_fields(node.model)
        is_primary = node.key == own_name(primary)
        if is_primary and more:
            return
        # Beside a `to_field`, the primary key is still what `pk` names.
        if not is_primary and not more:
            node.children[own_name(primary)] = make_node(node.model, Allow(own_name(primary)))
        for key in node.children.values():
            key.allow = replace(key.allow, lookups=lookups)
            self._open_key(key, lookups)

    def _add_title(self, allow: Allow) -> None:
        """Picks the text field that names a relation's rows, and lists it if none is."""
        node = self.root
        for name in allow.name.split("__"):
            node = node.children[key_name(node.model) if name == "pk" else name]
        if node.model is None:
            raise FieldError("autocomplete=True is for a relation to a model")
        if node.children[node.key].allow.lookups == ["isnull"] and len(key_fields(node.model)) > 1:
            raise FieldError("autocomplete=True needs a key of one column")
        listed = [
            name
            for name, child in node.children.items()
            if child.type == "text" and child.allow.lookups is None and not child.many
        ]
        own = {field.name for field in node.model._meta.concrete_fields if not field.is_relation}
        # Only names that are meant to be shown are guessed: any other text might be a secret.
        usual = [getattr(node.model, "USERNAME_FIELD", ""), "name", "title", "label"]
        guessed = [name for name in usual if name in own and f"{allow.name}__{name}" not in self._allows]
        titles = [name for name in ("name", "title") if name in listed] + listed + guessed
        if not titles:
            raise FieldError(f'list the text field that names its rows too, such as "{allow.name}__code"')
        node.title = titles[0]
        if node.title not in listed:
            node.children[node.title] = make_node(node.model, Allow(node.title))

    def scopes_of(self, model: type[Model]) -> list[Q]:
        """A scope also holds for a model's proxies and children, and for the model behind a proxy."""
        return [
            q for scoped, q in self.scopes.items() if issubclass(model, scoped._meta.concrete_model or scoped)
        ]

    def visible(self, model: type[Model]) -> QuerySet[Any]:
        return model._base_manager.filter(*self.scopes_of(model))

    def schema(self, *, names_url: str | None = None) -> dict[str, Any]:
        """The JSON schema for FilterBuilder and ChangeList, in the active language.

        `names_url` is where `names_response` answers for the relations that have `autocomplete=True`.
        """
        return describe_fields(self.root, self.scopes_of, names_url)

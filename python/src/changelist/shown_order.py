"""The order that `sort_as=shown` asks for: blanks last in both directions, and text choices by label."""

from typing import Any

from django.db.models import Func, TextField, Value
from django.db.models.functions import Cast, NullIf

from .allow_list import AllowList
from .fields import Node
from .paths import links_of
from .schema import choices_of, may_lack
from .sources import Column


class Labelled(Func):
    """A code's label, or else the code. Django's `Case` would repeat the value's SQL for each code."""

    def __init__(self, value: Any, labels: dict[str, str]) -> None:
        super().__init__(Cast(value, TextField()), output_field=TextField())
        self.labels = labels

    def as_sql(self, compiler: Any, connection: Any, *args: Any, **kwargs: Any) -> tuple[str, Any]:
        value, params = compiler.compile(self.get_source_expressions()[0])
        cases = " WHEN %s THEN %s" * len(self.labels)
        texts = [text for pair in self.labels.items() for text in pair]
        return f"CASE {value}{cases} ELSE NULLIF({value}, '') END", (*params, *texts, *params)


def _labels(nodes: list[Node]) -> dict[str, str]:
    """Empty where the labels are only the codes again."""
    *before, last = nodes
    is_key = bool(before) and before[-1].children.get(before[-1].key) is last
    choices = (is_key and choices_of(before[-1])) or choices_of(last)
    # A form's "---------" is no label: its rows are blank.
    labels = {str(choice["value"]): choice["label"] for choice in reversed(choices) if choice["value"] != ""}
    return labels if any(code != label for code, label in labels.items()) else {}


def shown_text(value: Any, nodes: list[Node]) -> Any:
    """What text is sorted by in place of its stored value, if anything. A plain index cannot serve it."""
    source = nodes[-1].source
    if source is None or nodes[-1].type != "text":
        return None
    if labels := _labels(nodes):
        return Labelled(value, labels)
    may_be_empty = source.field.empty_strings_allowed and (
        not isinstance(source, Column) or source.column.blank
    )
    return NullIf(value, Value(""), output_field=TextField()) if may_be_empty else None


def may_be_null(nodes: list[Node], allow_list: AllowList) -> bool:
    source = nodes[-1].source
    return (
        any(may_lack(node, allow_list.scopes_of) for node in nodes)
        or any(link.nullable for link in links_of(nodes))
        # A generated column takes no `null=True`, whatever it holds.
        or (isinstance(source, Column) and getattr(source.column, "generated", False))
    )

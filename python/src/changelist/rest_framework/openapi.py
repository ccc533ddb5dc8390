"""The protocol's parameters and replies, in OpenAPI's terms."""

from typing import Any

_TEXT = {"type": "string"}


def _object(properties: dict[str, Any], **optional: Any) -> dict[str, Any]:
    return {"type": "object", "properties": properties | optional, "required": list(properties)}


def _array(items: dict[str, Any]) -> dict[str, Any]:
    return {"type": "array", "items": items}


PARAMETERS = {
    "filter": (
        'A spec as JSON, such as ["gte", "rating", 8]. Where the list has the feature "expressions", also '
        '["gt", "shipped", {"field": "due"}] and ["gte", ["count", "reviews", []], 3].'
    ),
    "search": 'Words and "quoted phrases".',
    "ordering": (
        'Paths parted by commas, each with "-" for descending. Where the list has the feature "expressions", '
        '"reviews__count" sorts by the number of related rows.'
    ),
    "sort_as": '"shown" for blanks last in both directions, and text choices by label. By default "stored".',
    "timezone": "The zone in which dates are read: an IANA name, or an offset such as +05:30.",
}

FACTS = {"timezone": _TEXT, "search": {"oneOf": [_array(_TEXT), {"type": "boolean"}]}}
POSTED_FILTER = _object({"filter": _array({})})
SCHEMA = {"type": "object", "additionalProperties": {"type": "object", "additionalProperties": {}}}
_INTEGER = {"type": "integer"}
_OFFER = _object({"by": _array(_TEXT), "totals": _array(_TEXT), "max_asks": _INTEGER, "max_groups": _INTEGER})
_BOOLEAN = {"type": "boolean"}
_ACTION = _object({"name": _TEXT, "label": _TEXT, "confirm": _BOOLEAN, "dangerous": _BOOLEAN}, fields=SCHEMA)
_FEATURES = {
    "type": "object",
    "properties": {
        "regex": _BOOLEAN,
        "expressions": _BOOLEAN,
        "tally": _OFFER,
        "actions": _array(_ACTION),
        "export": _object({"max_rows": _INTEGER}),
    },
    "additionalProperties": {},
}
DESCRIPTION = _object({"schema": SCHEMA, **FACTS, "features": _FEATURES})
NAMES = _object(
    {
        "results": _array(_object({"id": {"oneOf": [{"type": "integer"}, _TEXT]}, "text": _TEXT})),
        "pagination": _object({"more": {"type": "boolean"}}),
    }
)
_NUMBER = {"type": "number"}
_KEYS = [
    _TEXT,
    _object(
        {"path": _TEXT, "bands": {"oneOf": [_NUMBER, _array(_NUMBER), {**_TEXT, "description": '"auto".'}]}}
    ),
    _object({"path": _TEXT, "prefix": _INTEGER}),
]
_ASK = {
    "type": "object",
    "properties": {
        "filter": _array({}),
        "by": _array({"oneOf": _KEYS}),
        "totals": _array(_array(_TEXT)),
        "order": {**_TEXT, "description": '"key", "-key" or "-count".'},
        "limit": _INTEGER,
    },
    "required": ["by"],
}
POSTED_ASKS = _object({"asks": _array(_ASK)})
_GROUP = _object({"keys": _array({}), "count": _INTEGER, "totals": _array({})})
TALLIES = _object(
    {"tallies": _array(_object({"groups": _array(_GROUP), "more": {"type": "boolean"}})), "timezone": _TEXT}
)
_ROW_KEYS = _array({"oneOf": [_INTEGER, _TEXT]})
_SELECTION = {
    "oneOf": [
        _object({"keys": _ROW_KEYS}),
        _object({"filter": _array({}), "except": _ROW_KEYS, "count": _INTEGER}),
    ]
}
POSTED_ACTION = _object({"selection": _SELECTION}, data={"type": "object", "additionalProperties": {}})
ACTED = _object({"count": _INTEGER}, message=_TEXT)
POSTED_EXPORT = {"oneOf": [_object({"selection": _SELECTION}), POSTED_FILTER]}
LINES = {**_TEXT, "description": 'An array of rows on each line, and then {"complete": true, "count": 2}.'}


def query_parameters() -> list[dict[str, Any]]:
    return [
        {"name": name, "required": False, "in": "query", "description": text, "schema": dict(_TEXT)}
        for name, text in PARAMETERS.items()
    ]

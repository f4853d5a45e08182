"""A quick yes for a file that meets its schema. jsonschema is several times slower, and is asked about the rest."""

from __future__ import annotations

import re
from typing import Any

from svod.inputs.strict_yaml import Entries, Word

_TYPES = {str: "string", Word: "string", dict: "object", Entries: "object", list: "array", bool: "boolean"}
_KNOWN = {
    *("$schema", "$defs", "$ref", "title", "description", "type", "enum", "pattern", "items", "minItems", "maxItems"),
    *("properties", "additionalProperties", "propertyNames", "required", "minProperties"),
}


def surely_conforms(value: Any, schema: Any, root: Any) -> bool:
    """False for a fault, and for any keyword or kind of value that is not handled here."""
    if isinstance(schema, bool):
        return schema
    if not _KNOWN.issuperset(schema):
        return False
    if "$ref" in schema and not surely_conforms(value, root["$defs"][schema["$ref"].rpartition("/")[2]], root):
        return False
    kind = _TYPES.get(type(value))
    if kind is None or kind not in schema.get("type", kind):
        return False
    if "enum" in schema and not (kind == "string" and value in schema["enum"]):
        return False
    if kind == "array":
        fits = schema.get("minItems", 0) <= len(value) <= schema.get("maxItems", len(value))
        return fits and all(surely_conforms(item, schema.get("items", True), root) for item in value)
    if kind == "object":
        named, others = schema.get("properties", {}), schema.get("additionalProperties", True)
        names = schema.get("propertyNames", True)
        return (
            len(value) >= schema.get("minProperties", 0)
            and all(key in value for key in schema.get("required", ()))
            and (names is True or all(surely_conforms(key, names, root) for key in value))
            and all(surely_conforms(item, named.get(key, others), root) for key, item in value.items())
        )
    return kind != "string" or "pattern" not in schema or bool(re.search(schema["pattern"], value))

"""Writing YAML in the manner of the shipped rule files and building files."""

from __future__ import annotations

import re
from typing import Any

import yaml

WIDTH = 120
NUMBER = re.compile(r"-?(0|[1-9]\d*)(\.\d+)?", re.ASCII)

_TAG = "tag:yaml.org,2002:"


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, indentless=False)


def _is_scalar(value: object) -> bool:
    return not isinstance(value, dict | list)


def _text_node(text: str, is_name: bool) -> yaml.Node:
    """Numbers are read as text, and go back as they were typed. A name stays text for any reader of YAML."""
    if not is_name and (number := NUMBER.fullmatch(text)):
        return yaml.ScalarNode(_TAG + ("float" if number[2] else "int"), text)
    if text.endswith("\n") and text.replace("\n", "").isprintable():
        return yaml.ScalarNode(_TAG + "str", text, style=">")
    plain = text.isprintable() and text.lower() not in ("true", "false", "null")  # which are read in any letter case
    return yaml.ScalarNode(_TAG + "str", text, style=None if plain else '"')


def _node(value: Any, room: int, key: str = "", may_flow: bool = True) -> yaml.Node:
    """A list of scalars goes between brackets, and so does a small mapping that fits the `room` on its line."""
    if isinstance(value, dict):
        pairs = [(_node(own, room, "name"), _node(item, room - 2, own)) for own, item in value.items()]
        simple = all(_is_scalar(item) and not re.search(r", |\n", str(item)) for item in value.values())
        length = sum(len(f"{own}: {item}, ") for own, item in value.items())
        return yaml.MappingNode(_TAG + "map", pairs, flow_style=may_flow and simple and length < room)
    if isinstance(value, list):
        items = [_node(item, room - 2, key) for item in value]
        return yaml.SequenceNode(_TAG + "seq", items, flow_style=all(map(_is_scalar, value)))
    if isinstance(value, str):
        return _text_node(value, key == "name")
    return yaml.representer.SafeRepresenter().represent_data(value)


def dumped(content: dict[str, Any] | list[Any], width: int = WIDTH) -> str:
    # The emitter breaks a line only after it has passed the width, and a key takes some of a line.
    node = _node(content, width - 40, may_flow=False)
    text: str = yaml.serialize(node, Dumper=_Dumper, allow_unicode=True, width=width - 20)
    return text.removesuffix("...\n")

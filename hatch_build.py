"""Does once, as a wheel is built, what a checkout does on every run.

It lists the shipped rule files that meet their schemas, and saves the sizes of the units. The installed package then
skips the schema check for a file whose text is on the list, and imports neither jsonschema nor pint until it needs one.
"""

import json
import sys
import tempfile
from importlib import import_module
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


def sound_files(root: Path) -> list[str]:
    faults, schemas, texts = (import_module(f"files.{name}") for name in ("faults", "schema", "text"))
    found = []
    for path in sorted((root / "code_data").rglob("*.yaml")):
        if path.parent.name == "tests":
            continue
        schema = "edition" if path.name == "edition.yaml" else "rules"
        if path.parent.name == "changes":
            schema = "changes"
        try:
            text = texts.read_text(path)
            _, found_faults = schemas.checked_document(text, str(path), schema)
        except faults.InputError:  # it stays off the list, so its fault is reported when its edition is loaded
            continue
        if not found_faults:
            found.append(schemas.digest(schema, text) + "\n")
    return found


class PrepareData(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self.folder = tempfile.TemporaryDirectory()
        if version == "editable":
            return
        sys.path.append(str(Path(self.root, "engine", "seismicode")))  # these parts do without the rest of the engine
        texts = {
            "checked.txt": "".join(sound_files(Path(self.root))),
            "language/unit_sizes.json": json.dumps(import_module("language.unit_sizes").measured()),
        }
        for name, text in texts.items():
            path = Path(self.folder.name, Path(name).name)
            path.write_text(text, encoding="utf-8")
            build_data["force_include"][str(path)] = f"seismicode/{name}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.folder.cleanup()

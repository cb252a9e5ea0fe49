"""The commands show, new, validate, review and schema."""

from __future__ import annotations

import datetime
import json
import os
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from ..comparing.comparison import JSON_FORMAT
from ..comparing.evaluating import name_list
from ..editions.catalog import Catalog
from ..editions.sources import EDITION_FILE
from ..files.faults import InputError, Place
from ..files.output import replacing
from ..files.phrases import counted
from ..maintain import editor, starter, validation
from ..maintain.review import EVERYTHING, bibliography, checklist, checklist_blocks, sign
from ..writers.grids import Block, Grid, as_csv, as_markdown, as_text, plain
from ..writers.terminal.contents import contents_blocks, shown
from ..writers.terminal.provisions import provision_blocks
from . import options


def add_show(parser: ArgumentParser) -> None:
    parser.add_argument("edition", metavar="EDITION", help="such as 7-22")
    parser.add_argument(
        "name",
        metavar="NAME",
        nargs="?",
        help="a rule, input, check or table, or a clause such as 12.8-5 (default: list all)",
    )
    options.add_format(parser)
    options.add_data(parser)


def show(args: Namespace) -> int:
    edition = Catalog(args.data).load(args.edition)
    blocks = provision_blocks(edition, args.name) if args.name else contents_blocks(edition)
    content, records = shown(edition, args.name)
    document = {"format": JSON_FORMAT, **edition.identity(), "hash": edition.hash, **content}
    options.emit(args.format, lambda: blocks, lambda: document, lambda: records)
    return options.DONE


def add_new(parser: ArgumentParser) -> None:
    parser.add_argument("id", metavar="ID", help="the name to choose it by, such as our-7-22")
    parser.epilog = "With neither --extends nor --copy, it starts from nothing: a tiny edition to build on."
    source = parser.add_mutually_exclusive_group()
    source.add_argument("--extends", metavar="EDITION", help="an overlay, which holds only what differs")
    source.add_argument("--copy", metavar="EDITION", help="a copy that stands alone, for a next edition")
    parser.add_argument("--title", help="what results call it")
    parser.add_argument("-o", "--output", metavar="DIR", help="its folder (default: ID, here or in the --data folder)")
    options.add_data(parser)


def _typed(path: Path) -> str:
    return f'"{path}"' if " " in str(path) else str(path)


def new(args: Namespace) -> int:
    home, data = Path(), args.data
    if data and not os.path.isfile(data[0]) and not os.path.isfile(Path(data[0], EDITION_FILE)):
        home = Path(data[0])
        data = data if any(home.glob(f"**/{EDITION_FILE}")) else data[1:]  # the new edition may be its first
    catalog, folder = Catalog(data), Path(args.output) if args.output else home / args.id
    starter.start(catalog, args.id, args.extends or args.copy, folder, args.title, bool(args.copy))
    others = "".join(f" --data {_typed(path)}" for path in catalog.data)
    own = "" if folder.parent in catalog.data else f" --data {_typed(folder)}"
    lines = [
        f"Wrote {folder / EDITION_FILE}. To check it, and to use it:",
        f"  seismicode validate {_typed(folder)}{others}",
        f"  seismicode calc FILE --edition {args.id}{others}{own}",
    ]
    print("\n".join(map(plain, lines)))
    return options.DONE


def add_validate(parser: ArgumentParser) -> None:
    parser.add_argument(
        "target", metavar="DIR", nargs="?", help="an edition's folder or id, or a folder of several (default: all)"
    )
    options.add_format(parser, ("text", "json", "markdown"))
    options.add_data(parser)


def _outcome(found: validation.Validation) -> str:
    if found.faults:
        return f"FAULTY, and cannot be used ({len(found.faults)} to mend)"
    run = f"{found.cases - found.failed} of {found.cases} cases pass" if found.cases else "no cases were run"
    return f"{'FAILS' if found.failures else 'ok'}, {run}"


def validate(args: Namespace) -> int:
    validations = validation.validate(args.target, args.data)
    rows = [[found.edition, found.hash or "-", _outcome(found)] for found in validations]
    document = {"format": JSON_FORMAT, "editions": [found.to_dict() for found in validations]}
    options.emit(args.format, lambda: [Grid(["Edition", "Hash", "Result"], "lll", rows)], lambda: document)
    sys.stdout.flush()
    faults = [fault for found in validations for fault in found.faults + found.failures]
    faults += [note.prefixed("Note:") for found in validations for note in found.notes]
    if faults:
        options.complain("\n".join(dict.fromkeys(map(str, faults))))
    if any(found.faults for found in validations):
        return options.NO_ANSWER
    return options.CHECK_FAILS if any(found.failures for found in validations) else options.DONE


def add_review(parser: ArgumentParser) -> None:
    parser.add_argument("edition", metavar="EDITION", help="such as 7-22, or an edition of your own")
    parser.add_argument("-o", "--output", metavar="FILE", help="write it as .csv (to fill in), .md, .txt or .json")
    parser.add_argument("--sign", metavar="NAMES", help=f"record a sign-off of these provisions, or of {EVERYTHING}")
    parser.add_argument("--by", metavar="WHO", help="with --sign: who read them")
    parser.add_argument("--date", help="with --sign (default: today)")
    options.add_format(parser)
    options.add_data(parser)


def review(args: Namespace) -> int:
    catalog = Catalog(args.data)
    id = catalog.resolve(args.edition)
    if args.sign or args.by or args.date:
        if not name_list(args.sign) or not (args.by or "").strip() or args.output:
            raise InputError("To sign off, give both --sign NAMES and --by WHO, and no -o.")
        path, count = sign(catalog, id, name_list(args.sign), args.by, args.date or datetime.date.today().isoformat())
        print(plain(f"Signed off {counted(count, 'provision')} of {id} in {path}."))
        return options.DONE
    items = checklist(catalog, id)

    def blocks() -> list[Block]:
        return list(checklist_blocks(catalog, id, items))

    records = [item.record() for item in items]
    document: dict[str, object] = {
        "format": JSON_FORMAT,
        **catalog.load(id).identity(),
        "hash": catalog.load(id).hash,
        "provisions": records,
    }
    document["bibliography"] = bibliography(catalog.load(id), items)
    if not args.output:
        options.emit(args.format, blocks, lambda: document, lambda: records)
        return options.DONE
    writers = {
        ".csv": lambda: "\ufeff" + as_csv(records),  # the mark tells Excel that it is UTF-8
        ".md": lambda: as_markdown(blocks()),
        ".txt": lambda: as_text(blocks()),
        ".json": lambda: json.dumps(document, indent=2) + "\n",
    }
    path = options.output_path(args.output)
    if path.suffix.lower() not in writers:
        raise InputError(f"End the name in one of {', '.join(writers)}. Excel opens the .csv.", Place(str(path)))
    content = writers[path.suffix.lower()]().encode()
    if path.suffix.lower() != ".json" and os.path.isfile(path) and path.read_bytes() != content:
        raise InputError("This file may hold someone's work. Choose another name, or delete it.", Place(str(path)))
    with replacing(path) as temporary:
        temporary.write_bytes(content)
    print(plain(f"Wrote a checklist of {len(items)} provisions to {path}."))
    return options.DONE


def add_schema(parser: ArgumentParser) -> None:
    parser.add_argument("-o", "--output", metavar="DIR", default="schemas", help="default: schemas")
    options.add_data(parser)


def schema(args: Namespace) -> int:
    editor.write_schemas(Catalog(args.data), Path(args.output))
    print(plain(f"Wrote the schemas to {args.output}. For completion, start a building file with this line:"))
    print(
        plain(f"# yaml-language-server: $schema={Path(os.path.abspath(args.output), editor.BUILDING_SCHEMA).as_uri()}")
    )
    return options.DONE

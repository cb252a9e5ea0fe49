"""The command serve."""

from __future__ import annotations

import threading
import webbrowser
from argparse import ArgumentParser, Namespace
from pathlib import Path

from ..editions.catalog import Catalog
from ..files.extras import require_extra
from ..files.text import read_bytes
from . import options
from .fetch import add_base_url

USUAL_PORT = 8722


def add_serve(parser: ArgumentParser) -> None:
    parser.add_argument("file", nargs="?", metavar="FILE", help="a building file to start from (default: an example)")
    parser.add_argument("--port", type=int, help=f"default: {USUAL_PORT}, or a free one if that is taken")
    parser.add_argument("--no-browser", action="store_true", help="print the page's address, and do not open it")
    add_base_url(parser)
    options.add_data(parser)


def serve(args: Namespace) -> int:
    require_extra("web", "The web page", "flask", "waitress", "jinja2", "matplotlib")
    from ..web.actions import open_file
    from ..web.app import create_app
    from ..web.server import LOOPBACK, listening, server_of

    catalog = Catalog(args.data)
    for entry in catalog.entries.values():
        if not entry.shipped:
            catalog.load(entry.id)  # a fault in the user's own data is told here, with its file and line
    first = open_file(read_bytes(Path(args.file)), Path(args.file).name, catalog) if args.file else None
    with listening(USUAL_PORT if args.port is None else args.port, or_any=args.port is None) as listener:
        server = server_of(create_app(catalog.data, first, args.base_url), listener)
        address = f"http://{LOOPBACK}:{listener.getsockname()[1]}/"
        print(f"seismicode is at {address}\nKeep this window open while you use it. Ctrl+C stops it.", flush=True)
        if not args.no_browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        server.run()
    return options.DONE

"""`svod serve`."""

from __future__ import annotations

import json
import os
import sys
import threading
import webbrowser
from contextlib import suppress

import click

from svod.cli.options import command
from svod.errors import Text

_OPEN_TO_ALL = Text(
    "warning: there is no password, so anyone who can reach this address can use the workbench",
    "внимание: пароля нет, программой может пользоваться любой, кому доступен этот адрес",
)


def _has_screen() -> bool:
    """With no display, `webbrowser` would take over the terminal with a text browser."""
    return sys.stdout.isatty() and (sys.platform != "linux" or bool({"DISPLAY", "WAYLAND_DISPLAY"} & set(os.environ)))


@command
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option("--port", type=click.IntRange(0, 65535), default=8765, show_default=True, help="0 takes any free port.")
@click.option("--allow-host", "hosts", metavar="NAME", multiple=True, help="Another name that requests may use.")
@click.option("--browser/--no-browser", default=None, help="Open the page. By default, when run at a desktop.")
def serve(
    host: str, port: int, hosts: tuple[str, ...], browser: bool | None, as_json: bool, lang: str, norms_dir: str | None
) -> None:
    """Open the workbench in a browser: check, compare, batch, beams and the norms.

    \b
    svod serve
    svod serve --port 0 --lang ru
    """
    from svod.web import server

    def ready(url: str, private: bool) -> None:
        page = url + "?lang=ru" * (lang == "ru")
        words = Text(f"The workbench is at {page} (Ctrl+C stops it)", f"Программа открыта на {page} (Ctrl+C — выход)")
        click.echo(json.dumps({"url": url}) if as_json else words(lang))
        if not private:
            click.echo(_OPEN_TO_ALL(lang), err=True)
        if _has_screen() if browser is None else browser:
            threading.Thread(target=webbrowser.open, args=[page], daemon=True).start()

    with suppress(KeyboardInterrupt):
        server.serve(host, port, hosts, norms_dir, ready)

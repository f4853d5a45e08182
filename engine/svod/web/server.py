"""Listening. The socket is opened here, so that a taken port is a plain refusal and port 0 can be announced."""

from __future__ import annotations

import ipaddress
import socket
from collections.abc import Callable, Sequence

import uvicorn

from svod.errors import InputError, Text
from svod.rules.library import Folder
from svod.web.app import create_app


def _listener(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, TypeError) as error:
        why = getattr(error, "strerror", None) or error
        cause = Text(f"cannot listen on {host}, port {port}: {why}", f"не удаётся занять {host}, порт {port}: {why}")
        remedy = Text("Choose another --port; 0 takes any free one.", "Укажите другой --port; 0 — любой свободный.")
        raise InputError(cause, remedy) from None


def serve(host: str, port: int, hosts: Sequence[str], norms_dir: Folder, ready: Callable[[str, bool], None]) -> None:
    """Runs until it is interrupted. `ready` is told the address, and whether only this machine can reach it."""
    app = create_app(norms_dir, [host, *hosts])
    with _listener(host, port) as listener:
        # A reply goes out as headers and then a body; without this the body waits some 40 ms for an acknowledgement.
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        bound, port = listener.getsockname()[:2]
        address = ipaddress.ip_address(bound)
        name = "localhost" if address.is_unspecified else f"[{host}]" if ":" in host else host
        ready(f"http://{name}:{port}/", address.is_loopback)
        config = uvicorn.Config(app, log_level="warning", ws="none", proxy_headers=False, server_header=False)
        uvicorn.Server(config).run([listener])

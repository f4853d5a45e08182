"""What a request must be before it is read: meant for this server, sent by its own page or by no page, and small."""

from __future__ import annotations

import ipaddress
import re
from collections.abc import Iterable

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from svod.errors import SvodError, Text
from svod.web.answers import refused

MOST_JSON = 1_000_000
MOST_UPLOAD = 64_000_000
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-cache",
}
_WRONG_HOST = SvodError(
    Text("the request names another host", "запрос адресован другому серверу"),
    Text(
        "Use the address that svod serve printed, or --allow-host.", "Откройте адрес из svod serve; см. --allow-host."
    ),
)
_WRONG_ORIGIN = SvodError(
    Text("the request comes from another site", "запрос пришёл с другого сайта"),
    Text("Open the workbench at its own address.", "Откройте программу по её собственному адресу."),
)


def _too_large(most: int) -> SvodError:
    return SvodError(
        Text(f"the request is over {most // 10**6} MB", f"запрос больше {most // 10**6} МБ"),
        Text("A larger table goes through svod batch.", "Таблицу большего размера проверит svod batch."),
    )


class Guard:
    def __init__(self, app: ASGIApp, hosts: Iterable[str] = ()):
        self.app, self.hosts = app, {"localhost", *(host.lower() for host in hosts)}

    def _is_ours(self, host: str, reached_at: str) -> bool:
        """Another site can point its own name at this machine, so a name counts only if it was listed."""
        if not (match := re.fullmatch(r"(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d{1,5})?", host.lower())):
            return False
        if (name := match[1] or match[2]) in self.hosts or name == reached_at:
            return True
        try:
            return ipaddress.ip_address(name).is_loopback
        except ValueError:
            return False

    def _objection(self, scope: Scope, headers: Headers, most: int) -> tuple[SvodError, int] | None:
        host, length = headers.get("host", ""), headers.get("content-length", "0")
        if not self._is_ours(host, (scope.get("server") or [""])[0]):
            return _WRONG_HOST, 403
        if headers.get("origin") not in (None, f"http://{host}", f"https://{host}"):
            return _WRONG_ORIGIN, 403
        # A GET carries no Origin. Another site may link to the page, but not set the server to work.
        if scope["path"] != "/" and headers.get("sec-fetch-site") in ("cross-site", "same-site"):
            return _WRONG_ORIGIN, 403
        return (_too_large(most), 413) if not length.isdecimal() or int(length[:20]) > most else None

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        headers, received = Headers(scope=scope), 0
        most = MOST_UPLOAD if headers.get("content-type", "").startswith("multipart/form-data") else MOST_JSON

        async def counted() -> Message:
            """A body sent in chunks declares no length."""
            nonlocal received
            message = await receive()
            if (received := received + len(message.get("body", b""))) > most:
                raise HTTPException(413) from _too_large(most)
            return message

        async def headed(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        if objection := self._objection(scope, headers, most):
            return await refused(Request(scope), *objection)(scope, receive, headed)
        await self.app(scope, counted, headed)

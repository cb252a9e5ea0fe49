"""Asking the USGS design service for a reply. Nothing else in the package uses the network."""

from __future__ import annotations

import ssl
import time
from collections.abc import Callable
from contextlib import suppress
from email.utils import parsedate_to_datetime
from http.client import HTTPException
from typing import Any, NamedTuple
from urllib.error import HTTPError, URLError
from urllib.parse import urlencode, urljoin, urlsplit
from urllib.request import HTTPRedirectHandler, Request, build_opener

from ...files.faults import InputError, Place
from ...files.phrases import counted, quoted
from ...files.text import MOST_BYTES
from ...version import __version__
from .usgs import NoReply, Rejected, Reply, parse_reply

BASE_URL = "https://earthquake.usgs.gov/ws/building-codes"
PAUSES = (1.0, 4.0)  # seconds before each further try
MOST_PAUSE = 60.0  # however long the service asks for
MOST_WAIT = 600.0  # seconds for which a long run waits when it is asked to, before it gives up
MOST_REDIRECTS = 5

_REDIRECTS = (301, 302, 303, 307, 308)
_TRANSIENT = (408, 425, 429)  # and every server error


class Unavailable(InputError):
    """This address brought no reply, through no fault of the site. Another address, or a browser, may bring one."""


class Unreachable(Unavailable):
    """Not even an HTTP status came."""


class PutOff(InputError):
    """The service asks for a longer wait than is worth sitting through."""


class Pace:
    """Keeps requests `interval` seconds apart, or as far as the service asks. `tell` hears of each wait."""

    def __init__(self, interval: float, tell: Callable[[float], None]) -> None:
        self.interval, self.tell, self.owed = interval, tell, 0.0

    def wait(self) -> None:
        if self.owed > MOST_WAIT:
            raise PutOff(f"The service asks for a wait of {self.owed / 60:,.0f} minutes. Try after that.")
        if self.owed:
            self.tell(self.owed)
            time.sleep(self.owed)
        self.owed = self.interval


class _Transient(Exception):
    """A failure that another try may not meet. `answer` is None if none came."""

    def __init__(self, reason: str, answer: _Answer | None = None) -> None:
        self.reason, self.answer = reason, answer


class _Answer(NamedTuple):
    status: int
    content: bytes
    retry_after: float = 0  # seconds


class _NoRedirects(HTTPRedirectHandler):
    def redirect_request(self, *args: Any, **kwargs: Any) -> None:
        return None


def check_base_url(base: str) -> None:
    try:
        parts = urlsplit(base)
        usable = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0 and "@" not in parts.netloc
    except ValueError:
        usable = False
    if not usable or not all("!" <= character <= "~" and character not in "?#" for character in base):
        raise InputError(f"The base URL {quoted(base)} is not a plain web address. Write one such as {BASE_URL}.")


def request_urls(base: str, settings: dict[str, Any], parameters: dict[str, str]) -> list[str]:
    """The addresses to try in turn. The old service needs a title: a fixed one, so that no project's name is sent."""
    addresses = [f"{base.rstrip('/')}/{settings['path']}"]
    if "old_path" in settings:
        addresses.append(urljoin(base.rstrip("/"), settings["old_path"]))
    return [f"{address}?{urlencode({**parameters, 'title': 'seismicode'})}" for address in addresses]


def redirected(url: str, location: str) -> str:
    """Where a redirect leads. It may not leave the host, and https stays https, though USGS names http."""
    old, new = urlsplit(url), urlsplit(urljoin(url, location))
    if new.scheme not in ("http", "https") or new.hostname != old.hostname:
        remedy = "If that is the service's new address, give it as --base-url."
        raise InputError(f"The service redirects to another host, {quoted(location)}. {remedy}")
    return (new._replace(scheme=old.scheme, netloc=old.netloc) if old.scheme == "https" else new).geturl()


def _body(response: Any, deadline: float) -> bytes:
    content = b""
    while len(content) <= MOST_BYTES and (chunk := response.read1(65_536)):
        if time.monotonic() > deadline:
            raise TimeoutError
        content += chunk
    return content


def _seconds(retry_after: str) -> float:
    """The header gives either seconds or a date."""
    with suppress(ValueError, TypeError, OverflowError):
        return (
            int(retry_after) if retry_after.isdigit() else parsedate_to_datetime(retry_after).timestamp() - time.time()
        )
    return 0


def _get(url: str, timeout: float) -> _Answer:
    opener, deadline = build_opener(_NoRedirects), time.monotonic() + timeout
    headers = {"Accept": "application/json", "User-Agent": f"seismicode/{__version__}"}
    for _ in range(MOST_REDIRECTS + 1):
        try:
            with opener.open(Request(url, headers=headers), timeout=timeout) as response:
                return _Answer(response.status, _body(response, deadline))
        except HTTPError as error:
            with error:
                if error.code not in _REDIRECTS or not error.headers.get("Location"):
                    return _Answer(
                        error.code, _body(error.fp, deadline), _seconds(error.headers.get("Retry-After", ""))
                    )
                url = redirected(url, error.headers["Location"])
    raise InputError(f"The service redirects more than {MOST_REDIRECTS} times. Check the base URL.")


def _try(url: str, timeout: float) -> tuple[bytes, Reply]:
    try:
        answer = _get(url, timeout)
    except InputError:
        raise
    except (OSError, HTTPException, ValueError) as error:
        cause = error.reason if isinstance(error, URLError) else error
        if isinstance(cause, ssl.SSLCertVerificationError):
            remedy = "If your office's proxy inspects traffic, set SSL_CERT_FILE to the file of its certificate."
            raise Unreachable(f"The service's certificate cannot be verified. {remedy}") from None
        reason = getattr(cause, "strerror", None) or str(cause)[:200] or type(cause).__name__
        raise _Transient(f"no answer within {timeout:g} s" if isinstance(cause, TimeoutError) else reason) from None
    try:
        reply = parse_reply(answer.content, Place())
        if answer.status == 200:
            return answer.content, reply
    except Rejected:
        if answer.status in (200, 400, 422):
            raise
    except NoReply:
        if answer.status == 200:
            page = answer.content.lstrip().startswith(b"<")
            reason = "a web page came in place of a reply" if page else "what came is no whole reply"
            raise _Transient(reason, answer) from None
    if answer.status in _TRANSIENT or answer.status >= 500:
        raise _Transient(f"HTTP {answer.status}", answer)
    if answer.status == 404:
        raise Unavailable("USGS has no such edition at this address (HTTP 404). Check the base URL.")
    raise Unavailable(f"The service answers HTTP {answer.status}. Check the base URL.")


def _fetch_from(url: str, timeout: float, retry: bool, pace: Pace | None) -> tuple[bytes, Reply]:
    pauses = list(PAUSES) if retry else []
    tries = counted(len(pauses) + 1, "attempt")
    while True:
        if pace:
            pace.wait()
        try:
            return _try(url, timeout)
        except _Transient as failure:
            asked = failure.answer.retry_after if failure.answer else 0
            if pace:  # after the last attempt, it is the next request that waits
                pace.owed = max(pace.owed, asked, *pauses[:1])
            if not pauses:
                error = Unavailable if failure.answer else Unreachable
                raise error(f"The service gave no reply in {tries} ({failure.reason}). Try later.") from None
            pause = pauses.pop(0)
            if not pace:
                time.sleep(max(pause, min(asked, MOST_PAUSE)))


def fetch_reply(urls: list[str], timeout: float, retry: bool = True, pace: Pace | None = None) -> tuple[bytes, Reply]:
    """A successful reply, with its bytes. An error that USGS itself reports is final; an outage is tried again."""
    failures = []
    for url in urls:
        try:
            return _fetch_from(url, timeout, retry, pace)
        except Unreachable:  # the other addresses are on the same host
            raise
        except Unavailable as error:
            failures.append(error)
    raise failures[0]

"""Rdio Scanner's upload API, to which trunk-recorder and SDRTrunk can send their calls."""

import hashlib
import hmac
import json
import shutil
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime, tzinfo
from pathlib import Path, PurePosixPath
from tempfile import TemporaryDirectory
from typing import Any

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import FormData, UploadFile
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import PlainTextResponse
from starlette.routing import Route
from starlette.types import Message

from analyzer.errors import InputError, StoreError
from analyzer.records import Recording
from analyzer.sources.files import InputFile
from analyzer.sources.live.network import Address, serving
from analyzer.sources.live.sink import CALL_DELAY_S, FeedError, Sink
from analyzer.sources.media import MediaInput, open_media
from analyzer.sources.recorders import from_sidecar

MAX_UPLOAD_BYTES = 100 * 2**20
MAX_CALL_S = 3600

_WAV_HEADER_BYTES = 44
_MAX_META_BYTES = 2**20


@dataclass(frozen=True)
class RdioSource:
    address: Address
    key: str = field(repr=False)
    zone: tzinfo
    delay_s: float = CALL_DELAY_S

    @property
    def name(self) -> str:
        return f"uploads {self.address}"

    def run(self, sink: Sink) -> None:
        with serving(upload_app(sink, self.key, self.zone), self.address) as server:
            sink.up()
            while not sink.stopping.wait(1):
                if not server.is_alive():
                    raise FeedError("the upload server stopped")


def upload_app(sink: Sink, key: str, zone: tzinfo) -> Starlette:
    """The replies are Rdio Scanner's to the letter, because SDRTrunk reads them."""

    async def upload(request: Request) -> PlainTextResponse:
        if not request.headers.get("content-type", "").lower().startswith("multipart/form-data"):
            raise HTTPException(400, "Not a multipart content")
        try:
            async with _limited(request).form(max_files=4, max_fields=100) as form:
                await run_in_threadpool(_accept, form, sink, key, zone)
        except ClientDisconnect:
            raise HTTPException(400, "The upload was cut short") from None
        return PlainTextResponse("Call imported successfully.\n")

    async def refuse(_: Request, error: Exception) -> PlainTextResponse:
        assert isinstance(error, HTTPException)
        cause = "Unsupported method" if error.status_code == 405 else error.detail
        return PlainTextResponse(f"{cause}\n", error.status_code)

    paths = ("/api/call-upload", "/api/trunk-recorder-call-upload")
    routes = [Route(path, upload, methods=["POST"]) for path in paths]
    return Starlette(routes=routes, exception_handlers={HTTPException: refuse})


def _limited(request: Request) -> Request:
    too_large = HTTPException(413, f"The call is larger than {MAX_UPLOAD_BYTES // 2**20} MB")
    if int(request.headers.get("content-length", 0)) > MAX_UPLOAD_BYTES:
        raise too_large
    received_bytes = 0

    async def receive() -> Message:
        nonlocal received_bytes
        message = await request.receive()
        received_bytes += len(message.get("body", b""))
        if received_bytes > MAX_UPLOAD_BYTES:
            raise too_large
        return message

    return Request(request.scope, receive)


def _accept(form: FormData, sink: Sink, key: str, zone: tzinfo) -> None:
    fields = {name: value.strip() for name, value in form.items() if isinstance(value, str)}
    sidecar = _read_meta(form["meta"]) if "meta" in form else _as_sidecar(fields, zone)
    talkgroup = _number(sidecar.get("talkgroup"))
    # The key comes first, so that a wrong one fails SDRTrunk's connection test.
    if not hmac.compare_digest(fields.get("key", "").encode(errors="replace"), key.encode()):
        system = _number(fields.get("system"))
        raise HTTPException(401, f"Invalid API key for system {system} talkgroup {talkgroup}.")
    audio = form.get("audio")
    if not talkgroup:  # also the reply that the connection test waits for
        raise HTTPException(417, "Incomplete call data: no talkgroup")
    if not _number(sidecar.get("start_time")):
        raise HTTPException(417, "Incomplete call data: no datetime")
    if not isinstance(audio, UploadFile) or (audio.size or 0) <= _WAV_HEADER_BYTES:
        raise HTTPException(417, "Incomplete call data: no audio")
    name = _file_name(fields.get("audioName") or fields.get("audioFilename") or audio.filename)
    try:
        with TemporaryDirectory(prefix="radio-analyzer-") as folder:
            file = InputFile(Path(folder, "call"))
            with file.path.open("wb") as copy:
                shutil.copyfileobj(audio.file, copy)
            sink.take_call(MediaInput(_describe(file, name, sidecar, zone), file))
    except InputError as error:
        sink.lose_call(f"Upload refused: {error}")
        raise HTTPException(417, f"Incomplete call data: the audio {error.cause}") from error
    except (StoreError, OSError) as error:
        sink.down(f"calls cannot be stored: {error}")
        raise HTTPException(503, "The call could not be stored") from error
    sink.up()


def _describe(file: InputFile, name: str, sidecar: Mapping[str, Any], zone: tzinfo) -> Recording:
    with file.open() as stream, open_media(stream, name) as container:
        duration_s = (container.duration or 0) / 1e6
    if duration_s > MAX_CALL_S:
        raise InputError(name, f"is longer than {MAX_CALL_S // 60} minutes")
    # A retry is the same call. The same sound at another time, such as a page's tones, is not.
    identity = f"{file.digest()} {sidecar['talkgroup']} {_number(sidecar['start_time'])}"
    fingerprint = hashlib.sha256(identity.encode(errors="replace")).hexdigest()
    call = Recording(fingerprint, name, duration_s=duration_s, continuous=False)
    return from_sidecar(sidecar, zone).apply(call)


def _as_sidecar(fields: Mapping[str, str], zone: tzinfo) -> dict[str, Any]:
    """The form's fields under the names of a trunk-recorder sidecar."""
    units = [
        {"src": unit.get("id"), "pos": unit.get("offset"), "tag": unit.get("label")}
        for unit in _objects(fields.get("units"))
    ]
    sender = {"src": _number(fields.get("source") or fields.get("unit")), "pos": 0}
    sender_named = [sender | {"tag": fields.get("talkerAlias")}] if sender["src"] else []
    return {
        "talkgroup": _number(fields.get("talkgroup")),
        "talkgroup_tag": fields.get("talkgroupLabel"),
        "start_time": _start_s(fields, zone),
        "srcList": _objects(fields.get("sources")) or units or sender_named,
        "freqList": _objects(fields.get("frequencies")),
    }


def _start_s(fields: Mapping[str, str], zone: tzinfo) -> float:
    written = fields.get("dateTime", "")
    if milliseconds := _number(fields.get("timestamp")):
        return milliseconds / 1000
    if written.isdigit():
        return _number(written)
    try:
        moment = datetime.fromisoformat(written)
        return (moment if moment.tzinfo else moment.replace(tzinfo=zone)).timestamp()
    except (ValueError, OverflowError):
        return 0


def _read_meta(meta: UploadFile | str) -> dict[str, Any]:
    parsed = _json(meta if isinstance(meta, str) else meta.file.read(_MAX_META_BYTES))
    return parsed if isinstance(parsed, dict) else {}


def _objects(written: str | None) -> list[dict[str, Any]]:
    parsed = _json(written or "")
    return [each for each in parsed if isinstance(each, dict)] if isinstance(parsed, list) else []


def _json(written: str | bytes) -> object:
    """trunk-recorder pastes names in unescaped. That may cost the radio ids, but not the call."""
    try:
        return json.loads(written)
    except (ValueError, RecursionError):
        return None


def _number(written: Any) -> int:
    """0 where there is none, as Rdio Scanner has it."""
    try:
        return max(0, int(written)) if int(written) < 2**63 else 0
    except (TypeError, ValueError, OverflowError):
        return 0


def _file_name(given: str | None) -> str:
    name = PurePosixPath((given or "").replace("\\", "/")).name
    return "".join(filter(str.isprintable, name))[-200:] or "upload"

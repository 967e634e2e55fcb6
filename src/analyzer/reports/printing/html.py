"""A document as one HTML file that holds its own audio, runs no script and fetches nothing."""

import base64
from dataclasses import dataclass

import jinja2

from analyzer.audio.clips import CLIP_TYPE
from analyzer.reports.printing.blocks import Document
from analyzer.reports.printing.text import without_controls

MOST_AUDIO_BYTES = 14_000_000  # about 19 MB once encoded, which most mail servers still accept


def as_html(document: Document) -> bytes:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader(__package__, "."),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["kind"] = lambda block: type(block).__name__
    page = environment.get_template("page.html").render(document=document, audio=_Audio())
    return without_controls(page).encode()


@dataclass
class _Audio:
    """Embeds clips in reading order until the room runs out; the gravest evidence comes first."""

    room_bytes: int = MOST_AUDIO_BYTES
    left_out: int = 0

    def embed(self, clip: bytes) -> str | None:
        if len(clip) > self.room_bytes:
            self.left_out += 1
            return None
        self.room_bytes -= len(clip)
        return f"data:{CLIP_TYPE};base64,{base64.b64encode(clip).decode()}"

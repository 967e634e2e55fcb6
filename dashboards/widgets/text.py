"""Putting users' text on a page as text.

Streamlit reads Markdown in labels, titles, captions, alerts and toasts: pass what a user wrote
through `safe` first. Templates escape what they are given.
"""

import re
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

import jinja2
import streamlit as st
from markupsafe import Markup

from analyzer.reports import wording
from analyzer.reports.drills.scorecard import RESULT_TITLES, STATUS_TITLES
from analyzer.reports.scores import STANDING_TITLES

_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")
# Links, emoji, icons and arrows are found after escapes are undone, so a joiner must break them.
_STILL_MARKUP = re.compile(r"(:(?=[\w+-]+:|/|\w+[/\[])|@(?=\w)|www(?=\.)|[-<>](?=[->=]))", re.I)


def safe(text: object) -> str:
    """Markdown that shows exactly this text, on one line."""
    broken = _STILL_MARKUP.sub("\\1\N{WORD JOINER}", " ".join(str(text).split()))
    return _PUNCTUATION.sub(r"\\\g<0>", broken)


def link(url_path: str, **query: object) -> str:
    """An address for `<a href>` that opens another page without losing the visitor's choices."""
    return f"./{url_path}?{urlencode(query)}".rstrip("?")


_templates = jinja2.Environment(
    loader=jinja2.FileSystemLoader(Path(__file__).parents[1] / "templates"),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_templates.globals.update(
    link=link,
    ALERT_TITLES=wording.ALERT_TITLES,
    STANDING_TITLES=STANDING_TITLES,
    RESULT_TITLES=RESULT_TITLES,
    STATUS_TITLES=STATUS_TITLES,
)
_templates.filters.update(
    clock=wording.clock_text,
    when=wording.when_text,
    duration=wording.duration_text,
    counted=wording.counted,
    plain=wording.plain,
    section=wording.section_text,
    incident_title=wording.incident_title,
    timing_title=wording.timing_title,
    number="{:,}".format,
)


def render(template: str, macro: str, *values: Any, **named: Any) -> Markup:
    """The HTML of a macro in dashboards/templates."""
    return Markup(getattr(_templates.get_template(template).module, macro)(*values, **named))


def show(template: str, macro: str, *values: Any, **named: Any) -> None:
    if html := render(template, macro, *values, **named).strip():
        st.html(f'<div class="ra">{html}</div>')


def show_empty(title: str, advice: str = "", button: tuple[str, str] | None = None) -> None:
    """What a page says where it has nothing to show; `button` is a label and an address."""
    show("parts.html", "empty", title, advice, button)

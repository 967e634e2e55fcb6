"""The pages, as the sidebar lists them."""

from collections.abc import Callable

import streamlit as st
from streamlit.navigation.page import Page

from dashboards import live
from dashboards.supervisor import (
    add,
    incidents,
    maydays,
    overview,
    recordings,
    review,
    settings,
    transcript,
    trends,
)
from dashboards.trainer import grade, reports, trainees


def sections() -> dict[str, list[Page]]:
    return {
        "": [
            st.Page(overview.page, title="Overview", icon=":material/dashboard:", default=True),
            _page(live.page, "Live", "sensors", "live"),
            _page(maydays.page, "Maydays", "e911_emergency", "maydays"),
            _page(review.page, "Review", "fact_check", "review"),
            _page(incidents.page, "Incidents", "local_fire_department", "incidents"),
            _page(transcript.page, "Transcript", "forum", "transcript"),
            _page(trends.page, "Trends", "monitoring", "trends"),
            _page(reports.page, "Reports", "description", "reports"),
        ],
        "Training": [
            _page(grade.page, "Grade a drill", "school", "drills"),
            _page(trainees.page, "Trainees", "groups", "trainees"),
        ],
        "Department": [
            _page(add.page, "Add recordings", "upload", "add"),
            _page(recordings.page, "Recordings", "library_music", "recordings"),
            _page(settings.page, "Settings", "settings", "settings"),
        ],
    }


def _page(show: Callable[[], None], title: str, icon: str, url_path: str) -> Page:
    return st.Page(show, title=title, icon=f":material/{icon}:", url_path=url_path)

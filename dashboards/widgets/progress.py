"""How the uploads and re-checks are getting on."""

import streamlit as st

from analyzer.pipeline.jobs import Job, dismiss_job, list_jobs, start_job
from dashboards.widgets.text import show

_REFRESH_S = 1.0


def show_jobs(kind: str) -> None:
    """Refreshes itself for as long as one of them is at work."""
    jobs = [job for job in list_jobs() if job.kind == kind]
    if jobs:
        watching = any(job.active for job in jobs)
        st.fragment(_show_jobs, run_every=_REFRESH_S if watching else None)(kind, watching)


def _show_jobs(kind: str, watching: bool) -> None:
    jobs = [job for job in list_jobs() if job.kind == kind]
    if watching != any(job.active for job in jobs):
        st.rerun()
    for job in jobs:
        with st.container(border=True, key=f"card-job-{job.id}"):
            _show_job(job)


def _show_job(job: Job) -> None:
    with st.container(horizontal=True, vertical_alignment="center", wrap=False):
        show("recordings.html", "job", job)
        if job.state == "stopped":
            st.button("Carry on", f"resume {job.id}", on_click=start_job, args=(job,))
        if not job.active:
            st.button(
                "Clear", f"clear {job.id}", on_click=dismiss_job, args=(job,), type="tertiary"
            )

"""The page that takes an attempt at a drill: uploaded, recorded on the spot, or typed."""

import tempfile
from dataclasses import dataclass, replace
from pathlib import Path

import sqlalchemy as sa
import streamlit as st

from analyzer.errors import AnalyzerError, ConfigError, InputError
from analyzer.folders import bundle_folder
from analyzer.pipeline.files import open_transcriber
from analyzer.pipeline.hearing import Transcriber
from analyzer.reports.drills.definition import WHOLE_CREW, Drill
from analyzer.reports.drills.history import LONGEST_NAME, UNNAMED, save_attempt
from analyzer.reports.drills.load import drill_files, load_drill
from analyzer.reports.printing.text import file_stem
from analyzer.reports.wording import plain
from analyzer.store.drills import attempts
from dashboards.trainer.scorecard import show_scorecard
from dashboards.widgets.session import asked_id, go, store
from dashboards.widgets.text import safe, show


@dataclass(frozen=True, slots=True)
class _File:
    name: str
    content: bytes


def page() -> None:
    if attempt_id := asked_id("attempt"):
        show_scorecard(attempt_id)
        return
    st.title("Grade a drill")
    drills = _drills()
    # Streamlit forgets a widget's value once a scorecard has replaced it on the page.
    last = st.session_state.get("last_graded", {})
    with st.container(horizontal=True):
        name = st.selectbox(
            "Drill",
            drills,
            index=list(drills).index(last["drill"]) if last.get("drill") in drills else 0,
            format_func=lambda each: drills[each].file.title,
        )
        part = _pick_part(drills[name])
    show("drills.html", "brief", drills[name].file, drills[name].pack.title)
    with st.container(horizontal=True):
        trainee = _pick_name("Trainee or crew", attempts.c.trainee, None)
        class_name = _pick_name("Class (optional)", attempts.c.class_name, last.get("class"))
    file = _take_attempt(name)
    if st.button("Grade it", type="primary", disabled=not file) and file:
        st.session_state["last_graded"] = {"drill": name, "class": class_name}
        try:
            with st.spinner("Listening and grading"):
                attempt_id = _grade(file, drills[name], part, trainee, class_name)
        except AnalyzerError as error:
            st.error(safe(error), icon=":material/error:")
        else:
            go("drills", attempt=attempt_id)


def _drills() -> dict[str, Drill]:
    drills = {}
    for name, path in drill_files().items():
        try:
            drills[name] = load_drill(path)
        except ConfigError as error:
            st.warning(safe(f"This drill cannot be used until it is corrected. {error}"))
    return drills


def _pick_part(drill: Drill) -> str | None:
    parts = {name: f"Only: {part.title}" for name, part in drill.file.parts.items()}
    choices = {"": "Everyone who is heard", WHOLE_CREW: "The whole crew, heard or not"} | parts
    return st.selectbox("Who is graded", choices, format_func=choices.__getitem__) or None


def _pick_name(label: str, column: sa.Column[str], usual: str | None) -> str:
    with store().read() as db:
        names = sorted(set(db.scalars(sa.select(column).distinct())) - {"", UNNAMED})
    chosen = st.selectbox(
        label,
        names,
        index=names.index(usual) if usual in names else None,
        placeholder="Choose or type a name",
        accept_new_options=True,
    )
    return (chosen or "")[:LONGEST_NAME]


def _take_attempt(drill_name: str) -> _File | None:
    samples = sorted((bundle_folder() / "sample_audio" / "drills").glob(f"{drill_name}-*.opus"))
    ways = ["Upload", "Record", "Type", *(["Try a sample"] if samples else [])]
    way = st.segmented_control("The attempt", ways, default="Upload", required=True)
    if way == "Record":
        st.caption("Your browser allows the microphone only on this computer or over HTTPS.")
        recorded = st.audio_input("Press the microphone, speak, then press stop")
        return _File("recorded.wav", recorded.getvalue()) if recorded else None
    if way == "Type":
        typed = st.text_area(
            "What was said, one transmission a line",
            placeholder="Engine 4: Command from Engine 4\nCommand: Engine 4, go ahead",
            height=160,
        )
        # Even while it seems empty: the words arrive only with the click that leaves the box.
        return _File("typed.txt", typed.strip().encode())
    if way == "Try a sample":
        sample = st.radio(
            "Sample, spoken by synthetic voices",
            samples,
            format_func=lambda path: f"{plain(path.stem.rpartition('-')[2])} attempt",
            horizontal=True,
        )
        return _File(sample.name, sample.read_bytes())
    uploaded = st.file_uploader("A recording or a text transcript")
    return _File(uploaded.name, uploaded.getvalue()) if uploaded else None


def _grade(file: _File, drill: Drill, part: str | None, trainee: str, class_name: str) -> int:
    from analyzer.reports.drills.grading import grade_file  # spaCy is slow to import

    if not file.content:
        raise AnalyzerError("The attempt is empty, so there is nothing to grade.")
    with tempfile.TemporaryDirectory() as folder:
        # The browser's name for the file is shown, but never trusted as a path.
        path = Path(folder, f"attempt.{file_stem(Path(file.name).suffix)}".rstrip("."))
        path.write_bytes(file.content)
        try:
            scorecard, clips = grade_file(path, drill, part, _transcriber, _warn)
        except InputError as error:
            raise InputError(file.name, error.cause) from error
    with store().write() as db:
        return save_attempt(db, replace(scorecard, source=file.name), clips, trainee, class_name)


def _warn(message: str) -> None:
    st.toast(safe(message.partition(": ")[2]), icon=":material/warning:")


@st.cache_resource(show_spinner=False)
def _transcriber() -> Transcriber:
    return open_transcriber(None)

"""How the department is doing over weeks: scores, response times and channel load."""

import altair as alt
import pandas as pd
import sqlalchemy as sa
import streamlit as st

from analyzer.reports import trends
from analyzer.reports.selection import Selection
from analyzer.reports.timings import load_timings, summarize_timings
from analyzer.reports.trends import FEWEST_CHECKS_TO_RANK
from analyzer.reports.wording import day_text, duration_text
from dashboards.widgets.picker import pick_traffic
from dashboards.widgets.session import store
from dashboards.widgets.text import show, show_empty

_FEWEST_TIMES_TO_JUDGE = 10  # with fewer, "nine in ten" is just the slowest


def page() -> None:
    st.title("Trends")
    views = {"Scores": _show_scores, "Response times": _show_times, "Channel load": _show_load}
    with store().read() as db:
        if selection := pick_traffic(db, wide=True):
            view = st.segmented_control(
                "View", list(views), default="Scores", required=True, label_visibility="collapsed"
            )
            views[view or "Scores"](db, selection)


def _show_scores(db: sa.Connection, selection: Selection) -> None:
    counts = trends.count_findings(db, selection)
    if counts.empty:
        show_empty("No checks here", "Choose other dates, or another recording.")
        return
    by_rule = trends.scores_by(counts, "rule")
    titles = trends.rule_titles(db, set(map(str, by_rule)))
    rule = st.selectbox(
        "Rule",
        [None, *sorted(titles, key=titles.__getitem__)],
        format_func=lambda rule: titles.get(rule, "All rules"),
        width=435,
    )
    counts = counts[counts["rule"] == rule] if rule else counts
    _show_weeks(counts)
    if not rule:
        st.header("By rule")
        worst_first = sorted(by_rule.items(), key=lambda each: -each[1].violations)
        rows = [(titles[str(name)], score) for name, score in worst_first]
        show("trends.html", "scores", "Rule", rows, 1)
    ranked, too_few = trends.rank_units(counts)
    if ranked or too_few:
        st.header("By unit")
        show("trends.html", "scores", "Unit", ranked + too_few, FEWEST_CHECKS_TO_RANK)
        st.caption(
            f"Lowest score first. A unit with fewer than {FEWEST_CHECKS_TO_RANK} checks gets no "
            "score and no rank, as one slip would decide it."
        )


def _show_weeks(counts: pd.DataFrame) -> None:
    weeks = pd.DataFrame(
        {"Week of": f"{monday}T00:00:00", "Score": score.percent, "Checks": score.checks}
        for monday, score in trends.scores_by(counts, "week").items()
        if score.checks
    )
    st.header("By week")
    if len(weeks) < 2:
        st.caption("The weekly line appears once there are two weeks of dated traffic.")
        return
    week = alt.X("Week of:T", title="Week beginning", axis=alt.Axis(format="%b %-d", grid=False))
    percent = alt.Y("Score:Q", title="Checks passed, %", scale=alt.Scale(zero=False, domainMax=100))
    line = alt.Chart(weeks, height=240).mark_line(point=alt.OverlayMarkDef(size=60))
    chart = line.encode(week, percent, tooltip=["Week of:T", "Score", "Checks"])
    st.altair_chart(chart, alt="The score of each week")


def _show_times(db: sa.Connection, selection: Selection) -> None:
    if not (summaries := summarize_timings(load_timings(db, selection))):
        show_empty("No response times here", "Times run from a page that was heard on the air.")
        return
    show("incidents.html", "percentiles", summaries, _FEWEST_TIMES_TO_JUDGE)
    st.caption(
        "Half of the times were within the median. A limit is met when 9 in 10 are within it, "
        f"which is judged once there are {_FEWEST_TIMES_TO_JUDGE} times. Choose a unit above to "
        "see its own."
    )


def _show_load(db: sa.Connection, selection: Selection) -> None:
    load = trends.channel_load(db, selection)
    if load.empty:
        show_empty("No dated traffic here", "Channel load needs recordings with a date and time.")
        return
    rows = []
    for channel, hours in load.groupby("channel"):
        busiest = hours.loc[hours["airtime_s"].idxmax()]
        peak = f"{day_text(busiest.hour)}, {busiest.hour:%H}:00"
        on_air = duration_text(hours["airtime_s"].sum())
        share = f"{busiest.airtime_s / 3600:.0%}"
        rows.append((channel, f"{hours['transmissions'].sum():,}", on_air, peak, share))
    headings = ["Channel", "Transmissions", "On the air", "Busiest hour", "In use that hour"]
    show("parts.html", "table", headings, rows)
    st.header("By hour of the day")
    days = load["hour"].dt.normalize().nunique()
    totals = load.groupby([load["hour"].dt.hour, "channel"])["airtime_s"].sum()
    minutes = (totals / 60 / days).round(1).reset_index()
    minutes.columns = ["Hour", "Channel", "Minutes"]
    hour = alt.X("Hour:O", scale=alt.Scale(domain=list(range(24))), axis=alt.Axis(labelAngle=0))
    row = alt.Row("Channel:N", title=None, header=alt.Header(labelOrient="top", labelFontSize=14))
    bars = alt.Chart(minutes, height=110, width=460).mark_bar()
    chart = bars.encode(hour, alt.Y("Minutes:Q"), row, tooltip=["Channel", "Hour", "Minutes"])
    st.altair_chart(chart, alt="Minutes on the air in each hour of the day, for each channel")
    st.caption("Minutes on the air, averaged over the days that had traffic.")

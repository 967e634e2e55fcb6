"""How the department is doing over weeks: scores, response times and channel load."""

from datetime import date

import altair as alt
import pandas as pd
import sqlalchemy as sa
import streamlit as st

from analyzer.reports import trends
from analyzer.reports.scores import Score
from analyzer.reports.selection import Selection
from analyzer.reports.timings import load_timings, summarize_timings
from analyzer.reports.trends import FEWEST_CHECKS_TO_RANK
from analyzer.reports.wording import day_text, duration_text
from dashboards.widgets.picker import pick_traffic, pick_view
from dashboards.widgets.session import store
from dashboards.widgets.text import show, show_empty

_MOST_CHARTS = 4
_FEWEST_TIMES_TO_JUDGE = 10  # with fewer, "nine in ten" is just the slowest


def page() -> None:
    st.title("Trends")
    views = {
        "By rule": _show_rules,
        "By unit": _show_units,
        "By week": _show_weeks,
        "Response times": _show_times,
        "Channel load": _show_load,
    }
    with store().read() as db:
        if selection := pick_traffic(db, wide=True):
            views[pick_view(views)](db, selection)


def _show_rules(db: sa.Connection, selection: Selection) -> None:
    if not (scores := trends.scores_by(trends.count_findings(db, selection), "rule")):
        show_empty("No checks here", "Choose other dates, or another recording.")
        return
    titles = trends.rule_titles(db, set(scores))
    most_broken = sorted(scores, key=lambda rule: (-scores[rule].violations, titles[rule]))
    show("trends.html", "scores", "Rule", [(titles[rule], scores[rule]) for rule in most_broken], 1)


def _show_units(db: sa.Connection, selection: Selection) -> None:
    counts = trends.count_findings(db, selection)
    rule = _pick_rule(trends.rule_titles(db, set(counts["rule"])))
    ranked, too_few = trends.rank_units(counts[counts["rule"] == rule] if rule else counts)
    if not (ranked or too_few):
        show_empty("No unit was checked here", "Choose other dates, or another recording.")
        return
    st.caption(
        f"Lowest score first. A unit with fewer than {FEWEST_CHECKS_TO_RANK} checks gets no score "
        "and no rank, as one slip would decide it."
    )
    show("trends.html", "scores", "Unit", ranked + too_few, FEWEST_CHECKS_TO_RANK)


def _pick_rule(titles: dict[str, str]) -> str:
    choices = {"": "All rules"} | dict(sorted(titles.items(), key=lambda each: each[1]))
    return st.selectbox(
        "Rule", choices, format_func=choices.__getitem__, width=340, label_visibility="collapsed"
    )


def _show_weeks(db: sa.Connection, selection: Selection) -> None:
    rule = _pick_rule(trends.rule_titles(db, trends.rules_checked(db)))
    scores = {} if selection.recording else trends.weekly_scores(db, selection, rule)
    if not (scores := {monday: score for monday, score in scores.items() if score.checks}):
        show_empty("No weeks to compare", "Choose Dates above, once you have added dated traffic.")
        return
    if len(scores) > 1:
        _draw_weeks(scores)
    rows = [(day_text(monday), score) for monday, score in reversed(scores.items())]
    show("trends.html", "scores", "Week beginning", rows, 1)


def _draw_weeks(scores: dict[date, Score]) -> None:
    # With a time of day, so that the browser does not take the date for midnight in Greenwich.
    weeks = pd.DataFrame(
        {"Week of": f"{monday}T00:00:00", "Score": score.percent, "Checks": score.checks}
        for monday, score in scores.items()
    )
    week = alt.X("Week of:T", title="Week beginning", axis=alt.Axis(format="%b %-d", grid=False))
    # At least ten points of range, so that a wobble does not look like a collapse.
    lowest = max(0, int(weeks["Score"].min() - 1) // 10 * 10)
    percent = alt.Y("Score:Q", title="Checks passed, %", scale=alt.Scale(domain=[lowest, 100]))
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
    st.caption("Minutes on the air, averaged over the days that had traffic.")
    days = load["hour"].dt.date.nunique()
    minutes = load.groupby(["channel", load["hour"].dt.hour])["airtime_s"].sum() / 60 / days
    for channel in minutes.groupby("channel").sum().nlargest(_MOST_CHARTS).index:
        _draw_hours(channel, minutes[channel], minutes.max())


def _draw_hours(channel: str, minutes: pd.Series, highest: float) -> None:
    hours = pd.DataFrame({"Hour": minutes.index, "Minutes": minutes.round(1)})
    hour = alt.X("Hour:O", scale=alt.Scale(domain=list(range(24))), axis=alt.Axis(labelAngle=0))
    height = alt.Y("Minutes:Q", scale=alt.Scale(domain=[0, highest], nice=True))
    bars = alt.Chart(hours, title=channel, height=190).mark_bar()
    chart = bars.encode(hour, height, tooltip=["Hour", "Minutes"])
    st.altair_chart(chart, alt="Minutes on the air in each hour of the day")

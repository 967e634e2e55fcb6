"""The form for the roster and time limits. It saves the department's own pack."""

import re
from dataclasses import dataclass

import streamlit as st

from analyzer.errors import ConfigError
from analyzer.pipeline.jobs import order_recheck
from analyzer.protocols.durations import read_duration, say_duration
from analyzer.protocols.edit import local_pack_path, save_local_pack
from analyzer.protocols.load import find_pack, load_pack, shipped_names
from analyzer.protocols.schema import Pack, Rule
from analyzer.protocols.yamlfile import read_yaml
from dashboards.widgets.procedures import make_usual, pick_procedure
from dashboards.widgets.progress import show_jobs
from dashboards.widgets.session import leave_word
from dashboards.widgets.text import safe


@dataclass(frozen=True, slots=True)
class _Entries:
    name: str
    roster: str
    limits: dict[str, str]
    rules_off: list[str]
    recheck: bool


def show_procedure_form() -> None:
    show_jobs("recheck")
    chosen = pick_procedure("Procedure")
    pack = load_pack(chosen)
    # A shipped pack is never changed: the department gets its own, laid over it.
    extends = pack.extends if pack.extends and chosen not in shipped_names() else chosen
    parent = load_pack(find_pack(extends, beside=find_pack(chosen).parent))
    rules = parent.rules | pack.rules
    with st.form(f"procedure {chosen} {pack.version}", enter_to_submit=False):
        entries = _ask(pack, parent, rules, own_name=None if extends == chosen else chosen)
        submitted = st.form_submit_button("Save", type="primary")
    if not submitted:
        return
    try:
        name, saved = _save(entries, extends, rules, is_new=extends == chosen)
    except ConfigError as error:
        st.error(safe(error))
        return
    make_usual(name)
    if entries.recheck:
        title = f"Checking stored traffic against {saved.title}"
        order_recheck(title, name, judged_by={pack.name, saved.name})
    leave_word(f"{saved.title} is saved.")
    st.rerun()


def _ask(pack: Pack, parent: Pack, rules: dict[str, Rule], own_name: str | None) -> _Entries:
    name = own_name or st.text_input(
        "Your department's name",
        max_chars=60,
        placeholder="Oak Hill Fire",
        help="Your changes are saved under this name. The procedure that you began with is kept.",
        width=460,
    )
    roster = st.text_area(
        "Roster: one unit a line",
        "\n".join(unit for unit in pack.roster if unit not in parent.roster),
        placeholder="Engine 1\nLadder 3\nMedic 7",
        height=140,
    )
    if parent.roster:
        st.caption(safe(f"Already in {parent.title}: {', '.join(parent.roster)}."))
    st.subheader("Time limits")
    st.caption("Write them like 45 s, 3 min or 1 min 30 s.")
    with st.container(horizontal=True, vertical_alignment="bottom"):
        limits = {
            rule_id: st.text_input(
                safe(rule.title), say_duration(rule.limit_s), help=safe(rule.description), width=250
            )
            for rule_id, rule in rules.items()
            if rule.limit_s
        }
    rules_off = st.multiselect(
        "Rules that you do not use",
        rules,
        [rule_id for rule_id in rules if rule_id not in pack.rules],
        format_func=lambda rule_id: rules[rule_id].title,
        placeholder="None: every rule is checked",
    )
    recheck = st.checkbox(
        safe(f"Check again all the traffic now under {pack.title}, with no new transcription"), True
    )
    return _Entries(name, roster, limits, rules_off, recheck)


def _save(
    entries: _Entries, extends: str, rules: dict[str, Rule], is_new: bool
) -> tuple[str, Pack]:
    name = " ".join(re.findall(r"[A-Za-z0-9_-]+", entries.name.replace("'", "")))
    if not name:
        raise ConfigError("Give your department's name, to save the changes under.")
    path = local_pack_path(name)
    if is_new and path.exists():
        raise ConfigError(
            f"There is a procedure called {name} already. Choose it above to edit it."
        )
    limits_s = {}
    for rule_id, written in entries.limits.items():
        try:
            limits_s[rule_id] = float(str(read_duration(written)))
        except ValueError as error:
            raise ConfigError(f"{rules[rule_id].title}: {error}.") from error
    # Rules that the file itself turns off, and that the form therefore never listed, stay off.
    in_file = (read_yaml(path).data.get("rules") or ()) if path.exists() else ()
    rules_off = [*entries.rules_off, *(rule_id for rule_id in in_file if rule_id not in rules)]
    roster = re.split(r"[\n,;]", entries.roster)
    pack = save_local_pack(name, extends, roster, limits_s, rules_off, title=entries.name)
    return path.stem, pack

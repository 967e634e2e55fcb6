"""The frame around every page: who may enter, the navigation, and errors in plain words."""

import logging
import sys
from pathlib import Path

import streamlit as st

_FOLDER = Path(__file__).parent
# In a wheel the pages lie inside the analyzer package, where Python would not look for them.
if str(_FOLDER.parent) not in sys.path:
    sys.path.append(str(_FOLDER.parent))

from analyzer.errors import AnalyzerError  # noqa: E402
from dashboards.live import banner  # noqa: E402
from dashboards.navigation import sections  # noqa: E402
from dashboards.widgets.access import admit, show_user  # noqa: E402
from dashboards.widgets.correction import correction_form  # noqa: E402
from dashboards.widgets.player import mount_controls  # noqa: E402
from dashboards.widgets.session import pass_word_on, remember_pages  # noqa: E402
from dashboards.widgets.text import safe  # noqa: E402


def main() -> None:
    assets = _FOLDER / "assets"
    st.set_page_config(
        "Radio Analyzer", str(assets / "icon.svg"), layout="wide", initial_sidebar_state=215
    )
    for sheet in sorted(assets.glob("*.css")):
        st.html(sheet)
    admit()
    st.logo(str(assets / "logo.svg"), icon_image=str(assets / "icon.svg"), size="large")
    pages = sections()
    page = st.navigation(pages, expanded=True)
    st.set_page_config(f"{page.title} · Radio Analyzer")
    remember_pages(each for section in pages.values() for each in section)
    with st.sidebar:
        show_user()
    try:
        banner()
        if to_correct := mount_controls():
            correction_form(to_correct)
        pass_word_on()
        page.run()
    except AnalyzerError as error:
        st.error(safe(error), icon=":material/error:")
    except Exception:
        logging.getLogger(__name__).exception("The %s page failed", page.title)
        st.error(
            "Something went wrong on this page. Nothing stored is lost. Reload it to try again; "
            "the details are in the window where the dashboard was started.",
            icon=":material/error:",
        )


main()

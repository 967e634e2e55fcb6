"""Fire and EMS radio traffic, checked against a department's procedure.

The names in `__all__` are the whole public Python API, and they keep working in later releases.
Every module inside the package is internal.
"""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path
from typing import Any

from analyzer.errors import AnalyzerError

__all__ = ["AnalyzerError", "analyze"]


def analyze(
    paths: str | PathLike[str] | Iterable[str | PathLike[str]],
    *,
    protocol: str = "general",
    model: str | None = None,
    start: str | None = None,
    timezone: str | None = None,
    channel: str | None = None,
) -> dict[str, Any]:
    """Do what `radio-analyzer analyze --json` does, and return that object.

    An input that cannot be read is listed under "errors". A wrong option raises AnalyzerError.
    """
    from analyzer.pipeline.files import analyze_paths
    from analyzer.sources.inputs import InputOptions

    named = [paths] if isinstance(paths, str | PathLike) else paths
    options = InputOptions(start=start, timezone=timezone, channel=channel)
    return analyze_paths([Path(path) for path in named], options, protocol, model).as_json()

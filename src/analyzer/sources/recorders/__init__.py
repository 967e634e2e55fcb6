"""What recorders say of a recording, in sidecars, tags and file names."""

from analyzer.sources.recorders.facts import CallFacts
from analyzer.sources.recorders.trunk_recorder import from_sidecar, is_working_file

__all__ = ["CallFacts", "from_sidecar", "is_working_file"]

"""Every table of the store, for the jobs that take it whole: copying, and checking migrations."""

from analyzer.store import (  # noqa: F401  each adds its tables to the metadata
    accounts,
    drills,
    live_alarms,
    live_backlog,
    live_status,
    settings,
    tables,
)

metadata = tables.metadata

"""Every table of the store, for the jobs that take it whole: copying, and checking migrations."""

from analyzer.store import tables

metadata = tables.metadata

"""Scores, drill grading, printable reports and exports."""

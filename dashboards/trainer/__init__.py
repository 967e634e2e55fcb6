"""The pages for drills and reports."""

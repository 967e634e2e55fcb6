"""Stored traffic as files for other programs: CSV, XLSX, JSON and SRT."""

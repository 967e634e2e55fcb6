"""Printable documents. A report is built once, from blocks, and drawn as HTML or as PDF."""

"""Joins the stages, for recorded and for live traffic."""

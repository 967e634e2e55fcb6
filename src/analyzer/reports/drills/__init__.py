"""Drills: what a trainee should say, and how an attempt measures up."""

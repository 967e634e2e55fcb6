"""The printable reports on stored traffic."""

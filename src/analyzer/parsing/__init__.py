"""Reading one transmission's words: numbers, units, codes, call-ups and message types."""

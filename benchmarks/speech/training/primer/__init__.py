"""Trains the primer of analyzer.speech.windows."""

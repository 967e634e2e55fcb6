"""Trains the spotter: `python -m benchmarks.speech.training`."""

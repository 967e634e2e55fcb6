"""The speech benchmark: `python -m benchmarks.speech --help`."""

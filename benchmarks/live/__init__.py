"""The listener under load: its latency, how many channels it holds, and its memory."""

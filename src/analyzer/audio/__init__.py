"""Decoding audio, cutting it into transmissions and marking tones."""

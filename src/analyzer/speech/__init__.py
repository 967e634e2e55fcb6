"""Turning a transmission's audio into words, and spotting alarm phrases in the sound."""

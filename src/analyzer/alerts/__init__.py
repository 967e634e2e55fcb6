"""Delivering alerts, and repeating them until someone acknowledges."""

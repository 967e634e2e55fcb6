"""Threading transmissions into exchanges, incidents and emergencies."""

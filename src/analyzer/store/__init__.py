"""The database: recordings, transmissions, clips, findings and reviews."""

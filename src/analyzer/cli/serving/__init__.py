"""The dashboard's web server, and who is let in."""

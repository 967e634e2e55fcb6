"""The pages for reviewing recorded traffic."""

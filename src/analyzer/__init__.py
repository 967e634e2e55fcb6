"""Fire and EMS radio traffic, checked against a department's procedure."""

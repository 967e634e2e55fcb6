"""How quickly the dashboard answers with years of traffic in the store."""

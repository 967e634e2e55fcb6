"""The Streamlit pages. They only display; the logic is in the analyzer package."""

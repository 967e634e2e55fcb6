"""The engine, and the general kinds of check that packs configure."""

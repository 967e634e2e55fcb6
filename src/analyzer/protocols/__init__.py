"""Procedure packs: their schema, their loader and the packs that ship."""

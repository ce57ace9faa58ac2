"""Compiles a pack, gates and calculates a design, and tells how each number came about."""

"""Benchmarks. `python -m tests.benchmarks` prints every figure as a ratio from one run."""

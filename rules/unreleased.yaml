# The versions in released.yaml that no release has shipped yet. Only their entries may be replaced.
# `python -m tests.regenerate` keeps this list, and a release empties it: see CONTRIBUTING.md.

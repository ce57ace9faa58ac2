"""Design files read into typed facts that remember what was typed, and where."""

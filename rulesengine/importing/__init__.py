"""Takes tables into a design. `planning.plan` is the one way in, for every kind of file."""

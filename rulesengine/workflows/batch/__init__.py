"""Many variants of one design, from the rows of a table."""

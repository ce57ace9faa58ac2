"""Work that takes many evaluations: batches, design questions and comparisons of editions."""

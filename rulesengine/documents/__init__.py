"""Text files as trees with positions, and the errors that point into them."""

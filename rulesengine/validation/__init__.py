"""Tools that validate the rules themselves: lint, examples, mutation, differences and exports."""

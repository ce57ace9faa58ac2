"""The HTTP API for other tools, and the workbench that people use in a browser."""

"""The workbench's page and its own routes, which change with it and are no part of the API."""

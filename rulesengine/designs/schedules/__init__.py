"""Lists that a design keeps in CSV files and workbooks, read into its document."""

"""The jobs that the library, the command line and the server share, each written once."""

"""The rule language's expressions: syntax, parser, unit checker and printer."""

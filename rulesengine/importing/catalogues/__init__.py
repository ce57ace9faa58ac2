"""Catalogues of parts, as tables or in makers' formats, which fill in what items leave out."""

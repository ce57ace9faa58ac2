"""The key under which a catalogue holds a sentence."""


def key_of(context: str, message: str) -> str:
    r"""The message after its context, if it has one, joined as gettext joins them.

    >>> key_of("", "value"), key_of("plot", "value")
    ('value', 'plot\x04value')
    """
    return f"{context}\x04{message}" if context else message

"""Tells a library's trouble with a file from a fault in our own code."""

from traceback import walk_tb


def is_raised_by(library: str, error: BaseException) -> bool:
    """Whether `library` was running, and had not called back into our code.

    A call with the wrong arguments, or to a name that is gone, fails before the library runs.
    """
    modules = (each.f_globals.get("__name__", "") for each, _ in walk_tb(error.__traceback__))
    packages = [each.partition(".")[0] for each in modules]
    return [each for each in packages if each in (library, "rulesengine")][-1:] == [library]


def is_unknown_encoding(error: BaseException) -> bool:
    """Whether the error is Python's for a codec that it lacks.

    That is `LookupError` itself. Its subclasses, such as `KeyError`, are faults of ours.
    """
    return type(error) is LookupError

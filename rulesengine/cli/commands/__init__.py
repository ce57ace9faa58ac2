"""One module a command, or a family of commands."""

import importlib

# The commonest commands start sooner without the others.
_SELF_CONTAINED = ("check", "explain")


def register(wanted: str = "") -> None:
    """Adds the wanted command to the program, or else all of them."""
    if wanted in _SELF_CONTAINED:
        names = [wanted]
    else:
        import pkgutil

        names = [module.name for module in pkgutil.iter_modules(__path__)]
    for name in names:
        importlib.import_module(f"{__name__}.{name}")

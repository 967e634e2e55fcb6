"""Errors that a user can act on. Each prints as one line that names the thing and the cause."""


class AnalyzerError(Exception):
    """Base of every error that is shown without a traceback."""


class InputError(AnalyzerError):
    """One input cannot be read; the others still can. Exit status 1."""

    def __init__(self, source: str, cause: str) -> None:
        super().__init__(source, cause)
        self.source = source
        self.cause = cause

    def __str__(self) -> str:
        return f"{self.source}: {self.cause}"


class ConfigError(AnalyzerError):
    """An option, pack, drill, model or setting is wrong. Exit status 2."""


class StoreError(AnalyzerError):
    """The store cannot be opened or written. Exit status 1."""

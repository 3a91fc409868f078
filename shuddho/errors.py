"""Errors that a user can act on. Each message is one line that names the cause."""


class ShuddhoError(Exception):
    """Bad input or a bad set-up, as opposed to a bug."""


class ModelError(ShuddhoError):
    """A model is missing, damaged or of an unknown format."""


class ProfileError(ShuddhoError):
    """A profile is unknown, or its file is wrong."""

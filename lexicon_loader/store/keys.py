"""Every Redis key that we use. docs/models.md describes their contents."""

# Stored in each model and term list, so that a reader refuses what a later release laid out differently.
FORMAT = 1

CURRENT = "shuddho:current"
MODELS = "shuddho:models"


def model(version: str) -> str:
    return f"shuddho:model:{version}"


def upload(token: str) -> str:
    return f"shuddho:upload:{token}"


def cache(namespace: str) -> str:
    return f"shuddho:dmv:{namespace}"


def terms(profile: str) -> str:
    return f"shuddho:terms:{profile}"

from tests.support.archives import bare_builds, built, command, paragraphs  # noqa: F401

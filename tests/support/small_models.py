"""Models of a sentence or two, which compile in a moment."""

from functools import cache

from shuddho.model import compile_model, count_sample


@cache
def small_model(sentence="আমি বই পড়ি।", extra_bytes=0):
    """The parts of a model. Another sentence gives another version."""
    extra = {"extra/filler": bytes(range(251)) * (extra_bytes // 251)} if extra_bytes else {}
    return compile_model(count_sample([sentence, "নদীর ধারে একটি ছোট গ্রাম আছে।"]), extra, base_vocabulary=False)

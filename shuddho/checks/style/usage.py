"""The operator's edited text has the last word on style."""

from shuddho.checks.batch import Batch

_LEAST_USES = 10


def editors_prefer(batch: Batch, typed: str, offered: str) -> bool:
    """Whether edited text has the typed form more often: then it is the house's choice, or some other word."""
    lexicon = batch.model.lexicon
    uses, other_uses = (lexicon.edited.item(lexicon.ids[word]) if word in lexicon else 0 for word in (typed, offered))
    return " " not in offered and uses >= _LEAST_USES and uses > other_uses

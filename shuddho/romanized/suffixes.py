"""Endings that Latin letters keep apart and Bangla script joins: office e is অফিসে, and app er is অ্যাপের."""

from math import log

from shuddho.model import Model
from shuddho.model.lexicon import UNKNOWN_ID, VOUCHED, Mark
from shuddho.model.morphology import attach

# Each with its lean towards joining, chosen by word accuracy on held-out training sentences.
_ENDINGS = {
    "er": ("ের", -1.0),
    "ar": ("ের", -3.0),
    "r": ("ের", -2.0),
    "e": ("ে", 0.0),
    "a": ("ে", 0.0),
    "te": ("তে", 2.0),
    "ke": ("কে", 0.0),
    "k": ("কে", 0.0),
    "der": ("দের", 2.0),
    "ra": ("রা", 2.0),
    "ta": ("টা", 0.0),
    "ti": ("টি", 2.0),
    "gulo": ("গুলো", 2.0),
    "gula": ("গুলা", 2.0),
    "guli": ("গুলি", 2.0),
    "o": ("ও", -2.0),
    "i": ("ই", 0.0),
}
_UNSEEN_FORM_COST = 3.0  # of a rare word with the ending, over the bare word
_RARE = 2e-6  # a commoner word would have been seen with the ending, if it took one


def joined(root: str, typed: str, alone: str, model: Model) -> str | None:
    """The root with the next Latin word as its ending, if that is likelier than the word `alone` after it."""
    if typed not in _ENDINGS:
        return None
    (ending, lean), lexicon = _ENDINGS[typed], model.lexicon
    whole = attach(root, ending)
    root_id, alone_id, whole_id = (lexicon.ids.get(form, UNKNOWN_ID) for form in (root, alone, whole))
    apart = max(lexicon.share.item(alone_id), 1e-4)
    if root_id != UNKNOWN_ID:
        apart = (model.ngrams.count(root_id, alone_id) + 100 * apart) / (lexicon.count.item(root_id) + 100)
    if root_id == UNKNOWN_ID or lexicon.share[root_id] < _RARE:
        together = -_UNSEEN_FORM_COST
    elif whole_id == UNKNOWN_ID or (ending[0] == "ে" and lexicon.has_mark(root, Mark.VERB) and root[-1] in "ােোি"):
        return None
    else:
        together = lexicon.log_share.item(whole_id) - lexicon.log_share.item(root_id)
    return whole if together + lean > log(apart) else None


def parted(form: str, model: Model) -> str:
    """The other way round: jani na is often typed as one word, and Bangla writes না apart from its verb."""
    verb, lexicon = form.removesuffix("না"), model.lexicon
    if verb == form or not lexicon.has_mark(verb, Mark.VERB) or lexicon.has_mark(form, VOUCHED):
        return form
    if form in lexicon and lexicon.edited[lexicon.ids[form]] > model.ngrams.count(*lexicon.ids_of([verb, "না"])):
        return form  # a word of its own, such as কেননা
    return verb + " না"

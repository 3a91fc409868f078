"""Errors put into right sentences, since the labelled data has few in edited text and few real words out of place."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from random import Random

from bench.spelling.examples import Example, Label, Pair, words_of
from bench.spelling.slips import slips
from shuddho.checks.spelling.misspelling import LOOK_ALIKES
from shuddho.model import Model, lists
from shuddho.model.lexicon import VOUCHED
from shuddho.text import Token, canonical
from shuddho.text.unicode import CONSONANTS, VOWEL_SIGNS

# How often each kind of error is drawn.
_KINDS = {"observed": 4, "real word": 4, "letter": 2, "look-alike": 0.5, "run-on": 0.7}


class Injector:
    def __init__(self, pairs: Iterable[Pair], model: Model, seed: int) -> None:
        self._random, self._model = Random(seed), model
        self._observed: dict[str, Counter[str]] = {}
        for meant, typed in pairs:
            for _, run, instead, _ in slips(meant, typed):
                if 0 < len(run) <= 3 and len(instead) <= 3:
                    self._observed.setdefault(run, Counter())[instead] += 1

    def spoil(self, example: Example, weight: float) -> Example | None:
        """The example with one error more, or None if the drawn kind fits none of its words."""
        random, words = self._random, words_of(example.text)
        (kind,) = random.choices(list(_KINDS), list(_KINDS.values()))
        for at in random.sample(range(len(words)), len(words)):
            word = last = words[at]
            if kind == "run-on":
                last = words[min(at + 1, len(words) - 1)]
                wrong = word.form + last.form if example.text[word.end : last.start] == " " else None
            else:
                wrong = self._misspelt(word, kind)
            if wrong and wrong != word.form and [w.form for w in words_of(wrong)] == [wrong]:
                right = canonical(example.text[word.start : last.end])
                if wrong not in lists.variants().get(right, ()) and (kind == "real word" or not self._is_real(wrong)):
                    text = example.text[: word.start] + wrong + example.text[last.end :]
                    return replace(example, source="injected", text=text, labels={word.start: Label((right,), weight)})
        return None

    def _misspelt(self, word: Token, kind: str) -> str | None:
        form, random = word.form, self._random
        if kind == "real word":
            if form in lists.confusables() and random.random() < 0.5:
                return random.choice(lists.confusables()[form])
            return next(filter(self._is_real, [self._slip(form)]), None)
        if len(form) < 3:
            return None
        if kind == "observed":
            return self._slip(self._slip(form)) if random.random() < 0.15 else self._slip(form)
        at = random.randrange(len(form))
        if kind == "look-alike":
            group = next((group for group in LOOK_ALIKES if form[at] in group), form[at])
            return form[:at] + random.choice(group) + form[at + 1 :]
        letter = random.choice(VOWEL_SIGNS if form[at] in VOWEL_SIGNS else CONSONANTS)
        head, here, after, tail = form[:at], form[at], form[at + 1 : at + 2], form[at + 2 :]
        return head + random.choice([after, after, letter + after, here + letter + after, after + here]) + tail

    def _slip(self, form: str) -> str:
        options = [
            (form[:start] + instead + form[start + size :], count)
            for start in range(len(form))
            for size in range(1, min(3, len(form) - start) + 1)
            for instead, count in self._observed.get(form[start : start + size], Counter()).most_common(4)
        ]
        return self._random.choices(*zip(*options, strict=True))[0] if options else form

    def _is_real(self, word: str) -> bool:
        return self._model.lexicon.has_mark(word, VOUCHED)

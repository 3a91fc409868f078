"""Mistakes to put into a right sentence: the kinds of Hossain et al. (2021), and those that our n-gram rules mend.

Each kind lists every place where it could be made, without asking whether a checker would find it there.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from random import Random

from shuddho.checks.subjects import SUBJECTS
from shuddho.checks.verb_use import is_finite, is_only_finite, persons, verb_readings
from shuddho.model import Model
from shuddho.model.morphology import attach, splits
from shuddho.model.verbs import Person, Tense, inflect
from shuddho.text import Kind, Sentence, Token, read
from shuddho.text.unicode import CONSONANTS, VOWEL_SIGNS


@dataclass(frozen=True)
class Mistake:
    """`typed` stands in for a span of the right sentence."""

    start: int
    end: int
    typed: str


@dataclass(frozen=True)
class Scene:
    text: str
    sentence: Sentence
    model: Model
    random: Random

    def neighbours(self) -> Iterator[tuple[Token, Token]]:
        return ((a, b) for a, b in pairwise(self.sentence.words) if self.text[a.end : b.start] == " ")

    def long_words(self) -> Iterator[Token]:
        return (word for word in self.sentence.words if len(word.form) >= 4)


Maker = Callable[[Scene], Iterator[Mistake]]

_SOUND_ALIKE = ("িী", "ুূ", "নণ", "শষস", "জয", "রড়", "তৎ", "ঙং")
_LOOK_ALIKE = ("বর", "যয়ষ", "ডড়", "ঢট", "খথ", "ণল", "ঘয", "তভ", "কফ")
_CASES = ("", "ের", "ে", "কে")
_VERB_FORMS = (Tense.PARTICIPLE, Tense.INFINITIVE, Tense.NOUN, Tense.GENITIVE_NOUN)
_STRAYS = ("থেকে", "করে", "হয়", "জন্য", "এবং", "ও", "যে", "একটি", "হয়েছে", "তার", "এই", "করা", "সঙ্গে", "মধ্যে", "ছিল")


def typographic(scene: Scene) -> Iterator[Mistake]:
    """A letter is dropped, added, changed, or swapped with the next."""
    for word in scene.long_words():
        at = scene.random.randrange(len(word.form) - 1)
        head, here, after, tail = word.form[:at], word.form[at], word.form[at + 1], word.form[at + 2 :]
        letter = scene.random.choice(VOWEL_SIGNS if here in VOWEL_SIGNS else CONSONANTS)
        typed = head + scene.random.choice([after, here + letter + after, letter + after, after + here]) + tail
        yield Mistake(word.start, word.end, typed)


def _confusions(scene: Scene, groups: tuple[str, ...]) -> Iterator[Mistake]:
    for word in scene.long_words():
        for at, letter in enumerate(word.form):
            for other in next((group for group in groups if letter in group), "").replace(letter, ""):
                yield Mistake(word.start, word.end, word.form[:at] + other + word.form[at + 1 :])


def cognitive(scene: Scene) -> Iterator[Mistake]:
    return _confusions(scene, _SOUND_ALIKE)


def visual(scene: Scene) -> Iterator[Mistake]:
    return _confusions(scene, _LOOK_ALIKE)


def run_on(scene: Scene) -> Iterator[Mistake]:
    return (Mistake(first.end, second.start, "") for first, second in scene.neighbours())


def split_word(scene: Scene) -> Iterator[Mistake]:
    for word in scene.long_words():
        for at in range(2, len(word.text) - 1):
            if word.text[at] in CONSONANTS and word.text[at - 1] != "্":
                yield Mistake(word.start + at, word.start + at, " ")


def number_suffix(scene: Scene) -> Iterator[Mistake]:
    for token in scene.sentence.tokens:
        if token.kind is Kind.NUMBER and token.text.endswith("টি"):
            yield Mistake(token.end - 1, token.end, scene.random.choice(["", "ী"]))


def repeated_word(scene: Scene) -> Iterator[Mistake]:
    return (Mistake(word.end, word.end, " " + word.text) for word in scene.sentence.words)


def extra_space(scene: Scene) -> Iterator[Mistake]:
    return (Mistake(first.end, first.end, " " * scene.random.randint(1, 3)) for first, _ in scene.neighbours())


def extra_mark(scene: Scene) -> Iterator[Mistake]:
    return (Mistake(token.end, token.end, token.text) for token in scene.sentence.tokens if token.text in ",।?")


def missing_end(scene: Scene) -> Iterator[Mistake]:
    last = scene.sentence.tokens[-1]
    yield Mistake(last.start, last.end, "")


def agreement(scene: Scene) -> Iterator[Mistake]:
    """The first verb after a pronoun that agrees with it is put in another person."""
    words = scene.sentence.words
    for at, subject in enumerate(words):
        wanted = SUBJECTS.get(subject.form, ())
        verbs = (w for w in words[at + 1 :] if is_only_finite(w.form) or (w is words[-1] and is_finite(w.form)))
        if verb := next((verb for verb in verbs if not persons(verb.form).isdisjoint(wanted)), None):
            for reading in [reading for reading in verb_readings(verb.form) if reading.person in wanted][:1]:
                for person in (Person.FIRST, Person.FAMILIAR, Person.THIRD, Person.HONORIFIC):
                    for other in inflect(reading.root, reading.tense, person)[:1]:
                        if persons(other).isdisjoint(wanted):
                            yield Mistake(verb.start, verb.end, other)


def structure(scene: Scene) -> Iterator[Mistake]:
    """The last two words, which end in the verb, are moved to the front, as in the paper's examples."""
    words, text = scene.sentence.words, scene.text
    if len(words) >= 4 and is_finite(words[-1].form) and len(scene.sentence.tokens) == len(words) + 1:
        start, end = words[0].start, words[-1].end
        yield Mistake(start, end, f"{text[words[-2].start : end]} {text[start : words[-3].end]}")


def word_form(scene: Scene) -> Iterator[Mistake]:
    lexicon = scene.model.lexicon
    for word in scene.sentence.words:
        if found := verb_readings(word.form):
            others = [form for tense in _VERB_FORMS for form in inflect(found[-1].root, tense, None)[:1]]
            others = [*others, *inflect(found[-1].root, Tense.PRESENT, Person.HONORIFIC)[:1]]
            others = others if found[-1].tense in _VERB_FORMS else []
        else:
            roots = (root for root, suffix in splits(word.form) if suffix in ("ের", "র", "ে", "য়", "তে", "কে"))
            root = next((root for root in roots if root in lexicon and len(root) > 2), word.form)
            others = [attach(root, case) for case in _CASES]
        others = [other for other in others if other in lexicon and lexicon.edited[lexicon.ids[other]] >= 20]
        if others := [other for other in others if other != word.form]:
            yield Mistake(word.start, word.end, scene.random.choice(others))


def swap(scene: Scene) -> Iterator[Mistake]:
    return (Mistake(a.start, b.end, f"{b.text} {a.text}") for a, b in scene.neighbours() if a.form != b.form)


def stray_word(scene: Scene) -> Iterator[Mistake]:
    for first, second in scene.neighbours():
        if (stray := scene.random.choice(_STRAYS)) not in (first.form, second.form):
            yield Mistake(first.end, first.end, " " + stray)


SPELLING: tuple[Maker, ...] = (typographic, cognitive, visual, run_on, split_word, number_suffix)
GRAMMAR: tuple[Maker, ...] = (repeated_word, extra_space, extra_mark, missing_end, agreement, structure)
N_GRAM: tuple[Maker, ...] = (word_form, swap, stray_word)


def draw(maker: Maker, text: str, model: Model, random: Random) -> Mistake | None:
    """One mistake of this kind in a text of one sentence, or None if it has no place for one."""
    scene = Scene(text, read(text).sentences[0], model, random)
    possible = [mistake for mistake in maker(scene) if mistake.typed != text[mistake.start : mistake.end]]
    return random.choice(possible) if possible else None


def spoiled(text: str, *mistakes: Mistake) -> str:
    for mistake in sorted(mistakes, key=lambda mistake: -mistake.start):
        text = text[: mistake.start] + mistake.typed + text[mistake.end :]
    return text

"""What a list of 50,000 terms costs the checker, from cold caches, beside the same checker without one.

python -m bench.terms --model DIR                      # exits 1 if the list adds over 20%
python -m bench.terms --model DIR --matches TERMS.csv  # every form flagged in the posts, to read for false alarms
"""

import argparse
import random
import sys
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from time import process_time

import orjson

from shuddho import Checker, Post
from shuddho.model import Model, load_model
from shuddho.terms import Term, TermList, read_terms
from shuddho.terms.precedence import prevailing
from shuddho.terms.term import Action
from shuddho.text import MARKERS

TRAFFIC = Path(__file__).parents[2] / "shared" / "eval" / "traffic.dev.jsonl"
SHARES = {Action.ALLOW: 0.6, Action.PREFER: 0.1, Action.FLAG: 0.3}
PHRASE_SHARE = 0.2
COMMONEST = 5000
BATCH = 500
MOST_SLOWDOWN = 0.2
WARM_UP = "এর কারন কী? ami bhalo achi"


def seeded_list(model: Model, size: int) -> TermList:
    """The model's rarer words, as names and abuse are; a phrase starts with a common word, which is the costly case."""
    draw, lexicon = random.Random(0), model.lexicon
    words = [word for place in (-lexicon.share).argsort(kind="stable") if (word := lexicon.words[place]) not in MARKERS]
    common, rare = words[:COMMONEST], [word for word in words[COMMONEST:] if len(word) > 3 and word[0].isalpha()]
    rare, spare = rare[::2], rare[1::2]  # apart, since a replacement may not be replaced in turn
    terms: dict[str, Term] = {}
    while len(terms) < size:
        text = draw.choice(rare)
        if draw.random() < PHRASE_SHARE:
            text = f"{draw.choice(common)} {text}"
        (action,) = draw.choices(list(SHARES), list(SHARES.values()))
        terms[text] = Term(text, action, draw.choice(spare) if action is Action.PREFER else "")
    return TermList(terms.values())


def slowdown(model: Model, posts: Sequence[Post], size: int) -> float:
    terms = seeded_list(model, size)
    plain, listed = Checker(model), Checker(model)
    plain.check(WARM_UP)
    began = process_time()
    terms.prepare()
    listed.use_terms({listed.default_profile: terms})
    listed.check(WARM_UP)
    print(f"{len(terms):,} terms, ready in {process_time() - began:.1f} s")
    seconds, words, found = {plain: 0.0, listed: 0.0}, 0, 0
    for number, start in enumerate(range(0, len(posts), BATCH)):
        # Whichever goes second finds the caches that they share warm, so they take turns.
        for checker in (plain, listed) if number % 2 else (listed, plain):
            began = process_time()
            reports = checker.check_many(posts[start : start + BATCH])
            seconds[checker] += process_time() - began
            if checker is listed:
                words += sum(report.words for report in reports)
                found += sum(issue.kind == "term" for report in reports for issue in report.issues)
    print(f"Without terms: {words / seconds[plain]:,.0f} words a second")
    print(f"With terms:    {words / seconds[listed]:,.0f} words a second, and {found:,} terms found")
    return seconds[listed] / seconds[plain] - 1


def show_matches(model: Model, posts: Sequence[Post], terms: TermList) -> None:
    forms: dict[str, Counter[str]] = {}
    for post in posts:
        for match in prevailing(terms.matcher.scan(post.text, model)):
            if match.term.action is Action.FLAG:
                forms.setdefault(match.term.text, Counter())[post.text[match.start : match.end]] += 1
    for term, found in sorted(forms.items()):
        print(f"{term}:", ", ".join(f"{form} {times}" for form, times in found.most_common()))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--model", type=Path, help="a model's folder (default: the starter model)")
    parser.add_argument("--posts", type=Path, default=TRAFFIC, help="posts as JSON lines")
    parser.add_argument("--size", type=int, default=50_000, help="how many terms")
    parser.add_argument("--matches", type=Path, metavar="CSV", help="show what this list flags instead")
    arguments = parser.parse_args()
    model = load_model(arguments.model)
    posts = [Post(orjson.loads(line)["text"]) for line in arguments.posts.read_bytes().splitlines()]
    if arguments.matches:
        show_matches(model, posts, read_terms(arguments.matches))
        return 0
    added = slowdown(model, posts, arguments.size)
    print(f"The list adds {added:.0%}; the target is at most {MOST_SLOWDOWN:.0%}")
    return added > MOST_SLOWDOWN


if __name__ == "__main__":
    sys.exit(main())

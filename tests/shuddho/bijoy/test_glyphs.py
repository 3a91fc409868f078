import pytest

from bench.bijoy import to_bijoy, words
from shuddho.bijoy.glyphs import to_unicode
from shuddho.model.lists import DATA
from shuddho.text import canonical

TYPED = {
    "signs drawn before their letter": "Avwg=আমি †`k=দেশ ˆZj=তৈল †jvK=লোক †bŠKv=নৌকা wcÖq=প্রিয় ¯‹z‡j=স্কুলে †÷kb=স্টেশন",
    "reph": "Kg©=কর্ম Kv‡h©=কার্যে Avw_©K=আর্থিক cÖv_©x=প্রার্থী cÖv_x©=প্রার্থী ˆ`N¨©=দৈর্ঘ্য ˆ`N©¨=দৈর্ঘ্য m‡e©v”P=সর্বোচ্চ",
    "halves": "gš¿x=মন্ত্রী ¯’vb=স্থান wKš‘=কিন্তু m¤ú`=সম্পদ ¯^vaxb=স্বাধীন Avb›`=আনন্দ ivóª=রাষ্ট্র",
    "older fonts": "wk¶v=শিক্ষা kvwš—=শান্তি Mi“=গরু †øn=স্নেহ wbæ=নিম্ন AvÍv=আত্মা",
    "later fonts": "wkÿv=শিক্ষা kvwšÍ=শান্তি Miæ=গরু `ªæZ=দ্রুত Dj­vm=উল্লাস Djøvm=উল্লাস",
    "chandrabindu on either side": "Pvu`=চাঁদ Puv`=চাঁদ †cuŠQv‡bv=পৌঁছানো",
    "joiners": "i¨ve=র\u200d্যাব D`&hvcb=উদ্\u200cযাপন A¨vc=অ্যাপ",
    "numbers and marks": "10t30=১০:৩০ `ytL=দুঃখ $500.50|=৳৫০০.৫০। ÒbvÓ=“না”",
    "read as Latin-1": "\x86`\x87k=দেশে",
}


@pytest.mark.parametrize("pairs", TYPED.values(), ids=TYPED)
def test_conversion(pairs):
    expected = dict(pair.split("=") for pair in pairs.split(" "))
    assert {typed: to_unicode(typed) for typed in expected} == expected


def test_the_sample_text_survives_a_round_trip():
    text = canonical((DATA / "sample.txt").read_text("utf-8"))
    sample = sorted(set(words(text)))
    assert [word for word in sample if words(to_unicode(to_bijoy(word))) != [word]] == []

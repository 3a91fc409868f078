from tests.support.archives import STORY, count

LEAD = "আজ সকালে নদীর ধারে শুরু হওয়া মেলায় দূরের গ্রাম থেকে বহু মানুষ এসেছেন বলে জানান করিম।"


def test_a_syndicated_story_counts_once(built):
    copies = [" ".join(STORY), *STORY, STORY[1].replace(",", ""), STORY[2].replace("\u09df", "য\u09bc")]
    assert built(copies).version == built(STORY).version


def test_a_retouched_or_shortened_copy_gives_way_to_the_longest(built):
    copies = [LEAD.replace("আজ সকালে", "গতকাল"), LEAD.partition(" বলে")[0] + "।", LEAD]
    assert built(copies).version == built([LEAD]).version


def test_a_shared_phrase_does_not_make_a_copy(built):
    other = "বহু মানুষ এসেছেন বলে জানান হাসপাতালের একজন চিকিৎসক এবং দুজন সেবিকা।"
    assert count(built([LEAD, other]), "এসেছেন বলে জানান") == 2


def test_a_short_sentence_counts_again_only_in_new_company(built):
    model = built([f"{sentence} অনেক ধন্যবাদ।" for sentence in STORY * 2])
    assert count(model, "অনেক ধন্যবাদ") == len(STORY)


def test_news_quoted_in_a_blog_stays_edited_text(built):
    totals = built([LEAD], informal=[LEAD, "খুব মজা হলো।"]).manifest.totals
    assert (totals["edited_words"], totals["informal_words"]) == (len(LEAD.split()), 3)

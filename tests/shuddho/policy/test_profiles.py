import re
from pathlib import Path

import pytest

from shuddho import Checker
from shuddho.errors import ProfileError
from shuddho.model.lists import DATA
from shuddho.policy.profile import load_profiles

TEXT = "আমি জানিনা, বইগুলি কোথায় ।"


@pytest.fixture
def check(model, tmp_path):
    def check_with(settings):
        (tmp_path / "desk.toml").write_text(settings, "utf-8")
        report = Checker(model, profiles_dir=tmp_path).check(TEXT, profile="desk")
        return {issue.rule: issue.applied for issue in report.issues if issue.kind != "spelling"}, report.verdict

    return check_with


NA, PLURAL, SPACE = "grammar.joined-na", "style.plural-suffix", "punctuation.space-before-mark"


@pytest.mark.parametrize(
    ("settings", "issues", "verdict"),
    [
        ("", {NA: False, PLURAL: False, SPACE: False}, "review"),
        ('extends = "social"', {NA: False, SPACE: True}, "corrected"),
        (
            f'extends = "social"\n[rules]\n"{PLURAL}" = true\npunctuation = false',
            {NA: False, PLURAL: False},
            "pass",
        ),
        (f"[rules]\n{NA} = false", {PLURAL: False, SPACE: False}, "review"),
        ("flag_above = 0.9", {NA: False, SPACE: False}, "review"),
        (f'flag_above = 1\n[thresholds]\nstyle = 0.5\n"{NA}" = 0.5', {NA: False, PLURAL: False}, "review"),
        (f'apply = ["{NA}"]\nreview = []', {NA: True, PLURAL: False, SPACE: False}, "corrected"),
        ('extends = "social"\n[apply_thresholds]\ngrammar = 0.99', {NA: False, SPACE: True}, "corrected"),
        ('review = ["term"]', {NA: False, PLURAL: False, SPACE: False}, "pass"),
    ],
)
def test_a_file_sets_what_is_reported_applied_and_reviewed(check, settings, issues, verdict):
    assert check(settings) == (issues, verdict)


def test_a_copy_of_a_shipped_profile_behaves_like_it(check):
    assert check((DATA / "profiles" / "social.toml").read_text("utf-8")) == check('extends = "social"')


def test_an_operators_file_replaces_a_shipped_profile_and_may_extend_it(tmp_path):
    (tmp_path / "social.toml").write_text('extends = "social"\nflag_above = 0.6')
    profiles, _ = load_profiles("social", tmp_path)
    assert (profiles["social"].flag_above, profiles["social"].informal) == (0.6, True)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_on_windows_is_read(tmp_path, encoding):
    (tmp_path / "desk.toml").write_bytes("# ডেস্ক\r\nflag_above = 0.6\r\n".encode(encoding))
    profiles, name = load_profiles(tmp_path / "desk.toml", None)
    assert profiles[name].flag_above == 0.6


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ("flag_abov = 0.5", "did you mean 'flag_above'"),
        ("flag_above = 20", "from 0 to 1"),
        ("flag_above = nan", "from 0 to 1"),
        ('informal = "yes"', "true or false"),
        ('apply = "spelling"', "must be a list"),
        ('ranker = "best"', "unknown ranker"),
        ('[rules]\n"grammar.agrement" = false', "did you mean 'grammar.agreement'"),
        ("[rules]\nflag_above = 0.5", "belongs above the first"),
        ('extends = "nothing"', "the profiles are"),
        ('extends = "desk"', "leads back to this file"),
        ("format = 2", "reads format 1"),
        ("flag_above =", "is not TOML"),
    ],
)
def test_a_slip_is_refused_with_its_file_and_cause(check, settings, cause):
    with pytest.raises(ProfileError, match=f"desk.toml.*{cause}"):
        check(settings)


def test_a_missing_profile_or_folder_is_named(tmp_path):
    with pytest.raises(ProfileError, match="Use one of: newsroom, social"):
        load_profiles("sports", None)
    with pytest.raises(ProfileError, match="absent"):
        load_profiles("social", tmp_path / "absent")


def test_the_manuals_profiles_load(tmp_path, pytestconfig):
    pages = (Path(pytestconfig.rootpath, "docs", name).read_text("utf-8") for name in ("profiles.md", "grammar.md"))
    examples = [block for page in pages for block in re.findall("```toml\n(.*?)```", page, re.DOTALL)]
    for number, example in enumerate(examples):
        (tmp_path / f"example-{number}.toml").write_text(example, "utf-8")
    assert len(load_profiles("social", tmp_path)[0]) == len(examples) + 2 > 2

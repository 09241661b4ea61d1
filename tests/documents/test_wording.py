import re

import pytest

from ptreport.wording import wording


@pytest.mark.parametrize("scheme", ["calibration", "testing"])
def test_german_is_complete_and_takes_the_same_values(scheme):
    english, german = wording("en", scheme), wording("de", scheme)
    assert german.untranslated == ()
    assert {key for key in german.entries if not key.startswith("terms.")} <= set(english.entries)
    for key, text in english.entries.items():
        assert set(re.findall(r"{\w+}", german.entries[key])) == set(re.findall(r"{\w+}", text)), key
        assert "$" not in text + german.entries[key], key


def test_values_are_escaped_and_singulars_chosen():
    assert wording()("participant_code", code="<b>") == "Participant &lt;b&gt;"
    assert [wording()("count.points", count=count) for count in (1, 2)] == ["one point", "2 points"]

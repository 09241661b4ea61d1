"""Searches everything that a document will print for what identifies a participant."""

import html
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from typing import Any

from ptreport import assets
from ptreport.errors import Problem
from ptreport.rounds.model import Round
from ptreport.rounds.text import tidy
from ptreport.rounds.yaml_text import KeyPath
from ptreport.wording import wording

Words = tuple[str, ...]

_PEOPLE = ("provider", "coordinator", "authoriser")
REPORTED = ("number", "title", "item", "measurands", "stability", "decisions", "departures", "comments", "texts")
PLANNED = ("number", "title", "item", "measurands", "texts", "protocol")
#: Never printed, or checked as codes.
_UNPRINTED = {"results", "laboratory", "logo", "overrides", "colour", "participant", "evaluation", "action", "apply"}


def words_of(text: str) -> Words:
    """Blind to case, accents, markup, ä or ae, and a genitive s."""
    text = unicodedata.normalize("NFKD", html.unescape(tidy(text)).casefold())
    text = re.sub(r"(?<=[aou])e", "", "".join(c for c in text if not unicodedata.combining(c) and c not in "*`"))
    return tuple(word.removesuffix("s") or word for word in re.findall(r"[^\W_]+", text))


@cache
def _listed_words() -> frozenset[str]:
    lines = (assets.CONFIG / "common_words.txt").read_text("utf-8").splitlines()
    return frozenset(words_of(" ".join(line for line in lines if not line.startswith("#"))))


@cache
def _common_words(language: str) -> frozenset[str]:
    """A word that the product prints anyway gives nobody away."""
    return _listed_words() | set(words_of(" ".join(wording(language).entries.values())))


class _Identities:
    def __init__(self, round_: Round) -> None:
        allowed = round_.file.confidentiality
        named = [round_.participant(code) for code in allowed.named]
        phrases = [*allowed.allow, *(text for entry in named for text in (entry.name, entry.laboratory) if text)]
        self.allowed = [" ".join(words_of(phrase)) for phrase in phrases]
        common = _common_words("de" if round_.file.language == "de" else "en")
        entries = [entry for entry in round_.register.values() if entry.code not in allowed.named]
        names = {words_of(entry.name) for entry in entries}
        shared = Counter(word for name in names for word in set(name))

        # By first word: the phrase, whose it is, and whether it is only the telling word of a name.
        self.phrases: defaultdict[str, list[tuple[Words, str, bool]]] = defaultdict(list)
        for entry in entries:
            blank = {*words_of(entry.code), *_listed_words()}
            for text in (entry.name, entry.contact, entry.email, entry.laboratory):
                phrase = words_of(text)
                is_label = text == entry.laboratory and (text in round_.register or set(phrase) <= common)
                is_nameless = set(phrase) <= blank and any(map(str.isdigit, phrase))  # Laboratory 03
                if len(re.findall(r"[^\W\d]", text)) >= 3 and not is_nameless and (text == entry.name or not is_label):
                    self.phrases[phrase[0]].append((phrase, entry.code, False))
            telling = (w for w in words_of(entry.name) if w not in common and shared[w] <= max(2, len(names) / 2))
            if (word := next(telling, "")).isalpha() and len(word) >= 4:
                self.phrases[word].append(((word,), entry.code, True))

    def found_in(self, text: str, *, whole_only: bool) -> Iterator[tuple[str, str]]:
        padded = f" {' '.join(words_of(text))} "
        for allowed in self.allowed:
            padded = re.sub(rf"(?<= ){re.escape(allowed)}(?= )", "|", padded)
        words = tuple(padded.split())
        for start, word in enumerate(words):
            for phrase, code, is_part in self.phrases.get(word, ()):
                if words[start : start + len(phrase)] == phrase and not (is_part and whole_only):
                    yield code, " ".join(phrase)


def leaks(round_: Round, keys: Iterable[str] = REPORTED, also: Mapping[str, str] | None = None) -> list[Problem]:
    """`keys` are the parts of the round file that get printed; `also` holds further texts by place."""
    problems = [
        Problem(
            file,
            f"The code '{code}' comes from the file's name, which may be a company's.",
            "Add a `participant` column, list the code in the register, or set `codes_from_file_names: true`.",
        )
        for code, file in round_.codes_from_stems.items()
        if not round_.file.codes_from_file_names
    ]
    identities = _Identities(round_)
    texts = [
        (round_.place(*path), text, key in _PEOPLE)  # an address may well share a town with a name
        for key, value in round_.file.model_dump(include={*keys, *_PEOPLE}).items()
        for path, text in _strings(value, (key,))
    ]
    texts += [(place, text, False) for place, text in (also or {}).items()]
    codes = [*round_.codes, *([round_.file.stability.participant] if round_.stability else [])]
    texts += [(f"code '{code}'", code, False) for code in codes]
    in_tables = {
        text: row.place
        for row in reversed(round_.results)
        for text in (row.measurand, row.point, row.method, row.unit, row.typed if row.state == "censored" else "")
        if text
    }
    texts += [(place, text, False) for text, place in in_tables.items()]
    for place, text, whole_only in texts:
        if found := next(identities.found_in(text, whole_only=whole_only), None):
            cause = f"This would be printed, and holds a registered name of participant '{found[0]}' ({found[1]})."
            remedy = "Use the code. If the words are harmless, list them under `confidentiality.allow`."
            problems.append(Problem(place, cause, remedy))
    return list(dict.fromkeys(problems))


def _strings(value: Any, path: KeyPath) -> Iterator[tuple[KeyPath, str]]:
    if isinstance(value, str):
        yield path, value
    elif isinstance(value, dict | tuple):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            if key not in _UNPRINTED:
                yield from _strings(item, (*path, key))

"""Which methods, rules, scores and choices a round uses, so that its documents describe only those."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import TypeVar

from ptreport.documents.content.result_columns import is_consensus
from ptreport.documents.content.writer import ResultWriter, Writer
from ptreport.evaluation.model import PointEvaluation
from ptreport.rounds.model import Point

T = TypeVar("T")


def _distinct(things: Iterable[T]) -> list[T]:
    return list(dict.fromkeys(things))


def planned_methods(w: Writer, points: Sequence[Point], also: Sequence[str] = ()) -> dict[str, object]:
    t, n = w.t, w.n
    settings = _distinct(point.settings for point in points)
    consensus = [entry for entry in settings if entry.is_consensus]
    choices = []
    for entry in consensus:
        own = {
            "weighted": entry.is_weighted,
            "alpha": entry.chosen_method == "power_moderated_mean" and entry.alpha is not None,
            entry.convergence: entry.chosen_method == "algorithm_a",
            entry.algorithm_a_uncertainty: entry.chosen_method == "algorithm_a",
        }
        choices += [(entry.chosen_method, t(f"choice.{key}", alpha=n.exact(entry.alpha))) for key in own if own[key]]
        choices.append((entry.chosen_method, t(f"rule.{entry.chosen_rule}.text", limit=n.exact(entry.outlier_limit))))
    return {
        "methods": {
            method: _distinct(text for owner, text in choices if owner == method)
            for method in _distinct([*(entry.chosen_method for entry in settings), *also])
        },
        "fallbacks": _distinct(
            t("methods.fallback" if entry.reference else "methods.no_fallback", minimum=entry.minimum_results)
            for entry in consensus
        ),
        "eligible": _distinct(entry.eligible or "stated" for entry in consensus),
        "scores": _distinct(entry.score for entry in settings),
        "limits": _distinct(entry.limit for entry in settings if entry.score == "En"),
        "is_strict": any(entry.strict_small_uncertainty for entry in settings),
        "correlation": _distinct(entry.correlation for entry in consensus),
        "sigma_pt": _sigma_pt_sources(w, points),
        "has_permitted_error": any(entry.permitted_error for entry in settings),
        "has_nominal": any(point.nominal is not None for point in points),
        "has_relative": any(point.measurand.relative for point in points),
        "round_to": _distinct(entry.round_to for entry in settings if entry.round_to is not None),
        "is_testing": w.look.scheme == "testing",
        "extras": [],
    }


def _sigma_pt_sources(w: Writer, points: Sequence[Point]) -> list[str]:
    holders = defaultdict(list)
    for point in points:
        if spread := point.settings.sigma_pt:
            holders[w.t(f"sigma_pt.{spread.source}", value=w.n.exact(spread.value))].append(point)
    if len(holders) == 1:
        return list(holders)
    return [w.t("at_points", points=w.scope_of(own), text=text) for text, own in holders.items()]


def used_methods(w: ResultWriter) -> dict[str, object]:
    outcomes = [outcome for outcome in w.evaluation.points if not outcome.point.withdrawn] or w.evaluation.points
    used = [outcome.reference.method for outcome in outcomes if outcome.reference.method]
    weighing = list(filter(w.weighs_uncertainty, outcomes))

    def anywhere(column: str, among: Sequence[PointEvaluation] = outcomes) -> bool:
        return any(outcome.results[column].notna().any() for outcome in among)

    extras = {
        "zeta": w.is_testing and anywhere("zeta"),
        "En_star": anywhere("En_star", [o for o in outcomes if o.point.settings.score == "En"]),
        "overlap": anywhere("overlap", weighing),
        "loss_of_power": anywhere("loss_of_power"),
        "distributions": any((outcome.results.distribution != "normal").any() for outcome in outcomes),
        "bilateral": w.file.report.bilateral,
    }
    return planned_methods(w, [outcome.point for outcome in outcomes], used) | {
        "extras": [name for name, is_used in extras.items() if is_used],
        "inconclusive_above": max(outcome.point.settings.inconclusive_above for outcome in outcomes),
    }


def traceability(w: ResultWriter) -> list[str]:
    """Where the reference values come from, and what their uncertainty holds."""
    t, holders = w.t, defaultdict(list)
    sourced = [outcome for outcome in w.evaluation.points if outcome.reference.method]
    for outcome in sourced:
        point, settings = outcome.point, outcome.point.settings
        source = settings.eligible if is_consensus(outcome) else outcome.reference.method
        holders[t(f"traceability.{source}", code=settings.reference)].append(point)
        if is_consensus(outcome) and (added := settings.traceability_uncertainty):
            amount = f"{w.n.exact(added)} {point.measurand.unit or ''}".strip()
            holders[t("traceability.added", value=amount)].append(point)
    sentences = [
        text if len(points) == len(sourced) else t("at_points", points=w.scope_of(points), text=text)
        for text, points in holders.items()
    ]
    named = (w.round.participant(code) for code in w.file.confidentiality.named)
    return _distinct([*sentences, *(t("traceability.named", code=entry.code, name=entry.name) for entry in named)])

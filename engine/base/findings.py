"""Problems as data, and the log through which a calculation reports and is cancelled."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

from ...i18n import tr

ERROR = "error"
WARNING = "warning"
REPAIR = "repair"
_MOST_IDS = 100
_MOST_LINES = 60


@dataclass(frozen=True)
class Finding:
    """What is wrong with one feature, or with a whole layer if `feature` is empty."""

    severity: str
    layer: str
    feature: str
    cause: str
    remedy: str
    place: tuple[float, float] | None = None
    detail: str = ""  # what sets it apart from others of its kind, such as the width of a gap


def listed(names: Iterable[str], most: int = _MOST_IDS) -> str:
    unique = list(dict.fromkeys(names))
    shown = ", ".join(unique[:most])
    return tr("{names} and {count} more", names=shown, count=len(unique) - most) if len(unique) > most else shown


def grouped(findings: Iterable[Finding]) -> list[list[Finding]]:
    """Those of a layer with the same cause and remedy together."""
    groups: dict[tuple[str, str, str], list[Finding]] = {}
    for finding in findings:
        groups.setdefault((finding.layer, finding.cause, finding.remedy), []).append(finding)
    return list(groups.values())


def describe(findings: Iterable[Finding], most: int = _MOST_IDS) -> list[str]:
    """One sentence for each kind of finding, naming at `most` so many of the features that share it."""
    groups, lines = grouped(findings), []
    for group in groups[:_MOST_LINES]:
        layer, cause, remedy = group[0].layer, group[0].cause, group[0].remedy
        features = [f"{x.feature} ({x.detail})" if x.detail else x.feature for x in group]
        where = tr("Layer “{layer}”", layer=layer) if layer else ""
        if any(features):
            where += f", id {listed(filter(None, features), most)}"
        lines.append((f"{where}: {cause}. {remedy}" if where else f"{cause[:1].upper()}{cause[1:]}. {remedy}").rstrip())
    if len(groups) > _MOST_LINES:
        lines.append(tr("And {count} more. “Check network” maps them all.", count=len(groups) - _MOST_LINES))
    return lines


class WaterMainsError(Exception):
    """A calculation could not give a result. The message is written for the user."""


class InputError(WaterMainsError):
    """The input has faults; `findings` lists them all."""

    def __init__(self, findings: Sequence[Finding]) -> None:
        self.findings = list(findings)
        lines = describe(findings)
        super().__init__("\n".join(lines if len(lines) == 1 else [f"• {line}" for line in lines]))


class NotConvergedError(WaterMainsError):
    """The solver did not balance the network."""


class CancelledError(WaterMainsError):
    """The user cancelled the run."""


def refusal(layer: str, cause: str, remedy: str) -> InputError:
    """The error for a fault of a whole layer, file or parameter."""
    return InputError([Finding(ERROR, layer, "", cause, remedy)])


@dataclass
class Log:
    """Collects the notes and findings of a run."""

    on_progress: Callable[[float], None] = lambda _percent: None
    is_cancelled: Callable[[], bool] = lambda: False
    notes: list[str] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    on_status: Callable[[str], None] = lambda _text: None  # for news in the course of a long run
    _reached: float = 0

    def note(self, text: str) -> None:
        self.notes.append(text)

    def add(self, severity: str, layer: str, cause: str, remedy: str) -> None:
        self.findings.append(Finding(severity, layer, "", cause, remedy))

    def progress(self, percent: float | None = None) -> None:
        """Report progress, if given, and stop here if the user has cancelled."""
        if percent is not None and percent >= self._reached:  # a step that is run again does not take it back
            self._reached = percent
            self.on_progress(percent)
        if self.is_cancelled():
            raise CancelledError(tr("Cancelled. Nothing was written."))

    @property
    def errors(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity == ERROR]

    @property
    def warnings(self) -> list[Finding]:
        """Repairs are among them."""
        return [finding for finding in self.findings if finding.severity != ERROR]

    def raise_errors(self) -> None:
        if errors := self.errors:
            raise InputError(list(dict.fromkeys(errors)))

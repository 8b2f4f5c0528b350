"""Where other tables name a node, a pipe or a zone."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterator

from qgis.core import QgsFeature

from ..engine.base import fields as f
from .edited_layer import EditedLayer
from .session import Session

MENTIONS = {
    "nodes": ((f.CONSUMERS, f.FED_FROM), (f.DEMANDS, f.NODE), (f.CONTROLS, f.NODE)),
    "pipes": ((f.CASES, f.CLOSED), (f.CONTROLS, f.PIPE)),
    "zones": ((f.CONSUMERS, f.IN_ZONE), (f.PIPES, f.ZONE_LEFT), (f.PIPES, f.ZONE_RIGHT)),
}


class Mentions:
    def __init__(self, session: Session, edited: Callable[[f.Schema], EditedLayer]) -> None:
        self._session, self._edited = session, edited

    def of(
        self, schema: f.Schema, names: Collection[str], *further: tuple[f.Schema, f.Field]
    ) -> Iterator[tuple[EditedLayer, QgsFeature, f.Field, list[str]]]:
        """Each cell that has one of the names, with all that it lists."""
        for other, field in (*MENTIONS.get(schema.name, ()), *further) if any(names) else ():
            if (layer := self._session.layer(other)) is None or not layer.featureCount():
                continue
            edited = self._edited(other)
            for row in list(layer.getFeatures()) if field in edited.index else ():
                named = [name.strip() for name in re.split("[,;]", edited.get(row, field))]
                if not set(named).isdisjoint(names):
                    yield edited, row, field, named

    def name_the_pipe(self, name: str) -> bool:
        return any(self.of(f.PIPES, [name]))

"""Ids that EPANET accepts."""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import count

from .sections import LONGEST_ID


def cut(text: str, size: int) -> str:
    """To so many bytes of UTF-8."""
    return text.encode(errors="replace")[:size].decode(errors="ignore")


def as_word(text: str) -> str:
    return re.sub(r'[\s;"\x00-\x1f]|^[\[*]', "_", text)


class Ids(dict[str, str]):
    """From the project's ids of one kind to the file's. A valid one stays as it is."""

    def __init__(self, names: Iterable[str]) -> None:
        names = list(names)
        super().__init__((name, name) for name in names if name == cut(as_word(name), LONGEST_ID))
        self._taken = set(self)
        self.renamed = {name: self.spare(name) for name in names if name not in self}
        self.update(self.renamed)

    def spare(self, wish: str) -> str:
        suffixes = (f"~{number}" if number else "" for number in count())
        names = (cut(as_word(wish), LONGEST_ID - len(suffix)) + suffix for suffix in suffixes)
        self._taken.add(name := next(name for name in names if name not in self._taken))
        return name

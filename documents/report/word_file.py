"""A DOCX file as its parts. python-docx is not used: it loads lxml, which can crash QGIS on Windows."""

from __future__ import annotations

import datetime
import posixpath
import zipfile
from pathlib import Path
from typing import Any
from xml.dom import minidom

WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_PROPERTIES = {
    "cp": f"{_PACKAGE}/metadata/core-properties",
    "dc": "http://purl.org/dc/elements/1.1/",
    "dcterms": "http://purl.org/dc/terms/",
    "xsi": "http://www.w3.org/2001/XMLSchema-instance",
}
_TYPES = "[Content_Types].xml"
_LOCALES = {"en": "en-GB", "uk": "uk-UA", "ru": "ru-RU"}
_AFTER_LANGUAGE = ("eastAsianLayout", "specVanish", "oMath")  # in the properties of a run


def found(element: Any, name: str) -> list[Any]:
    return list(element.getElementsByTagNameNS(WORD, name))


def children(element: Any, *names: str) -> list[Any]:
    return [child for child in element.childNodes if child.namespaceURI == WORD and child.localName in names]


def child(element: Any, name: str, before: Any = None) -> Any:
    """The one of that name, made if there is none."""
    own = children(element, name)
    return own[0] if own else element.insertBefore(element.ownerDocument.createElementNS(WORD, f"w:{name}"), before)


def set_values(element: Any, **values: object) -> None:
    for name, value in values.items():
        element.setAttributeNS(WORD, f"w:{name}", str(value))


class WordFile:
    """A file that is no DOCX raises BadZipFile, LookupError or ExpatError."""

    def __init__(self, path: Path) -> None:
        with zipfile.ZipFile(path) as archive:
            self._data = {name: archive.read(name) for name in archive.namelist()}
        self._parsed: dict[str, Any] = {}
        self.main = self.related("", "officeDocument")[0]
        self.body = found(self.part(self.main), "body")[0]
        self.part(self.main).setAttribute("xmlns:w", WORD)
        self.styles = [self.part(name) for name in self.related(self.main, "styles")]
        self.edges = [self.part(name) for kind in ("header", "footer") for name in self.related(self.main, kind)]

    def part(self, name: str) -> Any:
        if name not in self._parsed:
            self._parsed[name] = minidom.parseString(self._data[name])
        return self._parsed[name].documentElement

    def _relations(self, owner: str) -> Any:
        name = posixpath.join(posixpath.dirname(owner), "_rels", f"{posixpath.basename(owner)}.rels")
        self._data.setdefault(name, f'<Relationships xmlns="{_PACKAGE}/relationships"/>'.encode())
        return self.part(name)

    def related(self, owner: str, kind: str) -> list[str]:
        links = self._relations(owner).getElementsByTagName("Relationship")
        targets = (link.getAttribute("Target") for link in links if link.getAttribute("Type").endswith(f"/{kind}"))
        return [posixpath.normpath(posixpath.join("/", posixpath.dirname(owner), target))[1:] for target in targets]

    def _add(self, owner: str, relation: str, suffix: str, content: str, data: bytes) -> tuple[str, str]:
        """The new part's name, and the id by which its owner knows it."""
        number = len(self._data)
        while (name := f"word/media/report{number}{suffix}") in self._data:
            number += 1
        name = "docProps/core.xml" if suffix == ".xml" else name
        self._data[name], key = data, f"rIdReport{number}"
        target = posixpath.relpath(name, posixpath.dirname(owner) or ".")
        _append(self._relations(owner), "Relationship", Id=key, Type=relation, Target=target)
        _append(self.part(_TYPES), "Override", PartName=f"/{name}", ContentType=content)
        return name, key

    def add_picture(self, png: bytes) -> str:
        return self._add(self.main, f"{RELATIONS}/image", ".png", "image/png", png)[1]

    def describe(self, title: str, language: str) -> None:
        """Its own title, date and language, in the place of the template's."""
        for styles in self.styles:
            defaults = child(styles, "docDefaults", styles.firstChild)
            text = child(child(defaults, "rPrDefault", defaults.firstChild), "rPr")
            child(text, "lang", next(iter(children(text, *_AFTER_LANGUAGE)), None))
            styles.setAttribute("xmlns:w", WORD)
            for element in found(styles, "lang"):
                set_values(element, val=_LOCALES[language])
        if not self.related("", "core-properties"):
            relation = f"{_PACKAGE}/relationships/metadata/core-properties"
            content = "application/vnd.openxmlformats-package.core-properties+xml"
            self._add("", relation, ".xml", content, f'<cp:coreProperties xmlns:cp="{_PROPERTIES["cp"]}"/>'.encode())
        properties = self.part(self.related("", "core-properties")[0])
        for prefix, space in _PROPERTIES.items():
            properties.setAttribute(f"xmlns:{prefix}", space)
        now = datetime.datetime.now(datetime.timezone.utc).strftime("%Y-%m-%dT%H:%M:%SZ")
        texts = {"dc:title": title, "dc:language": _LOCALES[language], "dcterms:created": now, "dcterms:modified": now}
        for name, value in texts.items():
            prefix, local = name.split(":")
            for old in properties.getElementsByTagNameNS(_PROPERTIES[prefix], local):
                properties.removeChild(old)
            element = _append(properties, name, **({"xsi:type": "dcterms:W3CDTF"} if prefix == "dcterms" else {}))
            element.appendChild(properties.ownerDocument.createTextNode(value))

    def save(self, path: Path, inserts: dict[str, str]) -> None:
        """`inserts` is the XML that takes the place of each comment in the body."""
        data = self._data | {name: part.toxml("UTF-8", standalone=True) for name, part in self._parsed.items()}
        for comment, xml in inserts.items():
            data[self.main] = data[self.main].replace(f"<!--{comment}-->".encode(), xml.encode(), 1)
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, content in data.items():
                archive.writestr(name, content)


def _append(parent: Any, name: str, **attributes: str) -> Any:
    element = parent.appendChild(parent.ownerDocument.createElement(name))
    for key, value in attributes.items():
        element.setAttribute(key, value)
    return element

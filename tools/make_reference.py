"""Writes docs/reference.md from the field registry and the algorithms' own definitions."""

from __future__ import annotations

from harness import ROOT, finish, start_plugin

PAGE = ROOT / "docs" / "reference.md"


def table(header: list[str], rows: list[list[str]]) -> list[str]:
    return ["", *("| " + " | ".join(row) + " |" for row in [header, ["---"] * len(header), *rows]), ""]


def code(names) -> str:
    return ", ".join(f"`{name}`" for name in names)


def algorithms() -> list[str]:
    from qgis.core import QgsApplication

    lines = ["## Algorithms", "", "The provider is `watermains`. Choices are listed in the order of their indexes.", ""]
    lines += [
        "A parameter such as `NODES_ELEV_FIELD` chooses by hand the field that holds `elev`; they are not listed.",
        "",
    ]
    for algorithm in sorted(
        QgsApplication.processingRegistry().providerById("watermains").algorithms(), key=lambda a: a.name()
    ):
        rows = []
        for parameter in algorithm.parameterDefinitions():
            if parameter.type() != "field":
                options, default = getattr(parameter, "options", list)(), parameter.defaultValue()
                optional = "optional" if parameter.flags() & parameter.FlagOptional else "required"
                text = parameter.description() + (f": {'; '.join(options)}" if options else "")
                rows.append([f"`{parameter.name()}`", text, optional if default is None else f"{default}"])
        lines += [f"### `{algorithm.name()}`: {algorithm.displayName()}", "", algorithm.shortDescription()]
        lines += table(["parameter", "meaning", "default"], rows)
        if further := [
            out.name() for out in algorithm.outputDefinitions() if not algorithm.parameterDefinition(out.name())
        ]:
            lines += [f"Further outputs: {code(further)}.", ""]
    return lines


def layers() -> list[str]:
    from watermains.engine import fields as f

    lines = ["## Layers and fields", ""]
    for schema in (
        *f.PROJECT_LAYERS,
        f.VARIANTS,
        f.FIRE_NODES,
        f.OUTAGE_PIPES,
        f.PRICE_LIST,
        f.BUILDING_NODES,
        f.BUILDING_PIPES,
        f.LOADS,
        f.SEWER_NODES,
        f.SEWER_PIPES,
        f.SEWER_ZONES,
    ):
        rows = []
        for field in schema.fields:
            text = field.title + (f": {code(choice.value for choice in field.choices)}" if field.choices else "")
            text += "" if field.default is None else f" (default {field.default})"
            rows.append(
                [f"`{field.name}`", "given" if field in schema.inputs else "result", text, ", ".join(field.aliases)]
            )
        lines += [f"### `{schema.name}`: {schema.label} ({schema.shape or 'table'})"]
        lines += table(["field", "", "meaning", "also recognised as"], rows)
    return lines


def page() -> str:
    start_plugin()
    head = ["# Reference", "", "Generated from the code by `./run tool make_reference`.", ""]
    return "\n".join([*head, *algorithms(), *layers()])


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
    finish()

"""QML styles, icons, and the code that applies them."""

from pathlib import Path


def icon_path(name: str) -> str:
    return str(Path(__file__).with_name("icons") / f"{name}.svg")


def style_path(name: str) -> Path:
    return Path(__file__).with_name(f"{name}.qml")

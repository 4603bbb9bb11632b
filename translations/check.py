"""Fails unless every catalogue has every string of the source, with its placeholders and its access key."""

import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

FOLDER = Path(__file__).resolve().parent


def marks_of(text: str) -> tuple[set[str], int]:
    return set(re.findall(r"%L?[\dn]|\*\.\w+|;;", text)), len(re.findall(r"&\w", text))


def faults_of(catalogue: Path) -> Iterator[str]:
    for message in ElementTree.parse(catalogue).iter("message"):
        source = message.findtext("source", "")
        forms = message.findall("translation/numerusform") or message.findall("translation")
        if message.find("translation[@type]") is not None or not all(form.text for form in forms):
            yield f"missing: {source!r}"
        elif any(marks_of(form.text or "") != marks_of(source) for form in forms):
            yield f"other placeholders or access key: {source!r}"


def unworded_codes() -> set[str]:
    """The codes of messages that the source makes, and that no table in core/base/messages words."""
    made: set[str] = set()
    worded = {"list", "number", "term"}
    for folder in ("app", "core", "ui"):
        for path in (FOLDER.parent / folder).rglob("*.cpp"):
            made.update(re.findall(r'\b(?:Message|doubt|note)\(\s*"(\w+)"', path.read_text()))
            worded.update(re.findall(r'\{"(\w+)",\s*QT_TRANSLATE', path.read_text()))
    return made - worded


def main() -> None:
    if codes := unworded_codes():
        sys.exit(f"These codes have no wording in core/base/messages: {', '.join(sorted(codes))}")
    with tempfile.TemporaryDirectory() as folder:
        copies = [Path(shutil.copy(catalogue, folder)) for catalogue in sorted(FOLDER.glob("*.ts"))]
        subprocess.run([FOLDER / "update", folder], check=True)
        faults = [f"{copy.name}: {fault}" for copy in copies for fault in faults_of(copy)]
    if faults:
        sys.exit("\n".join([*faults, "Run translations/update, and translate these."]))


if __name__ == "__main__":
    main()

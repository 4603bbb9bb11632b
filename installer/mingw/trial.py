"""Uses the installer and the zip as a clinic would, under Wine: trial.py build-windows/Aurium-VERSION LINUX_CLI.

Every command is also given to the Linux program, and the answers must agree. The cohort is abr-levels of
AURIUM_REAL_DATA, or else a simulated one.
"""

import csv
import hashlib
import json
import os
import shutil
import subprocess
import sys
import time
import zipfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

RELEASE = Path(sys.argv[1]).resolve()
DRIVE = Path(os.environ["WINEPREFIX"], "drive_c")
DATABASE = "환자 기록.db"
SHEET = "첫 번째 자료/환자 명단.csv"
# The two systems round sines and logarithms differently in the last digit, which training magnifies.
TOLERANCE = 0.001


def run(*command: str | Path, folder: Path = DRIVE) -> str:
    done = subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True)
    assert done.returncode == 0, (command, done.returncode, done.stderr.decode(errors="replace"))
    return done.stdout.decode()


def wait_until(holds: Callable[[], bool]) -> None:
    deadline = time.monotonic() + 300
    while not holds():
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.2)


@dataclass
class Computer:
    program: list[str | Path]
    folder: Path

    def answer(self, *arguments: str) -> Any:
        return json.loads(run(*self.program, "--db", DATABASE, "--json", *arguments, folder=self.folder))


def difference(one: Any, other: Any, place: str = "") -> float:
    """Returns the largest difference between the numbers of two answers, relative above 1. All else must be equal."""
    if isinstance(one, dict) and isinstance(other, dict) and one.keys() == other.keys():
        return max((difference(one[key], other[key], f"{place}/{key}") for key in one if key != "seconds"), default=0)
    if isinstance(one, list) and isinstance(other, list) and len(one) == len(other):
        return max((difference(*pair, place) for pair in zip(one, other)), default=0)
    if isinstance(one, float) and isinstance(other, float):
        found = abs(one - other) / max(abs(one), 1)
        assert found <= TOLERANCE, (place, one, other)
        return found
    assert one == other, (place, one, other)
    return 0


def compare(linux: Computer, windows: Computer, *arguments: str) -> Any:
    answer = windows.answer(*arguments)
    print(f"  {' '.join(arguments)}: differs from Linux by {difference(linux.answer(*arguments), answer):.1g}")
    return answer


def install() -> Path:
    run("wine", f"{RELEASE}-setup.exe", "/S")
    (folder,) = DRIVE.glob("users/*/AppData/Local/Programs/Aurium")
    assert list(DRIVE.glob("users/*/**/Start Menu/Programs/Aurium.lnk"))
    assert (folder / "licences/qt6-base.txt").is_file()
    return folder


def lay_out_cohort(linux: Computer, windows: Computer) -> tuple[str, str]:
    """Gives both the same files, with Korean names. Returns a patient and the positive label."""
    folder = (linux.folder / SHEET).parent
    real = os.environ.get("AURIUM_REAL_DATA")
    if real:
        shutil.copytree(Path(real, "abr-levels"), folder, copy_function=shutil.copyfile)
    else:
        linux.folder.mkdir()
        linux.answer("simulate", "abr", "-o", folder.name, "--patients", "16")
    sheet = (folder / "cohort.csv").read_text(encoding="utf-8-sig")
    (folder / "cohort.csv").unlink()
    first = next(csv.DictReader(sheet.splitlines()))
    (folder / first["file"]).rename(folder / "청성 뇌간 반응.csv")
    (linux.folder / SHEET).write_text(sheet.replace(first["file"], "청성 뇌간 반응.csv"))
    shutil.copytree(linux.folder, windows.folder)
    return first["patient"], "loud" if real else "tinnitus"


def train_and_exchange_models(linux: Computer, windows: Computer, patient: str, positive: str) -> None:
    for kind in "auto", "eegnet":
        task = "--cohort", "연구", "--positive", positive
        card = compare(linux, windows, "train", *task, "--model", kind, "--name", kind)
        print(f"    AUC {card['auc']['sample']:.4f}")
        compare(linux, windows, "diagnose", patient, "--model", kind)
        for maker, taker in (linux, windows), (windows, linux):
            maker.answer("model", "export", kind, "-o", "모델.safetensors")
            shutil.move(maker.folder / "모델.safetensors", taker.folder)
            taker.answer("model", "import", "모델.safetensors", "--name", f"other {kind}")
            there = taker.answer("diagnose", patient, "--model", f"other {kind}")["results"]
            difference(maker.answer("diagnose", patient, "--model", kind)["results"], there)


def sign_back_up_and_restore(linux: Computer, windows: Computer, patient: str) -> None:
    signed = json.loads(run(*windows.program, "--db", DATABASE, "--json", "--language", "ko", "sign", patient,
                            "--clinician", "김민수", "--conclusion", "정상 소견 听力正常 Größe", folder=windows.folder))
    patients = windows.answer("patients")
    windows.answer("backup", "백업 사본.db")
    windows.answer("import", "첫 번째 자료/청성 뇌간 반응.csv", "--patient", "LATER", "--date", "2020-01-01")
    assert windows.answer("patients") != patients
    windows.answer("restore", "백업 사본.db")
    assert windows.answer("patients") == patients

    # Linux goes on with the very file that Windows has worked on.
    moved = Computer(linux.program, windows.folder)
    assert moved.answer("patients") == patients
    for computer in windows, moved:
        computer.answer("report", patient, "--signed", "-o", "서명된 보고서.pdf")
        pdf = windows.folder / "서명된 보고서.pdf"
        assert hashlib.sha256(pdf.read_bytes()).hexdigest() == signed["sha256"]
    text = "".join(run("pdftotext", pdf, "-").split())
    assert all(words in text for words in ("환자", "김민수", "听力正常", "Größe")), text
    shutil.copy(pdf, RELEASE.with_name("trial-report.pdf"))
    # And Windows with that of Linux.
    assert Computer(windows.program, linux.folder).answer("patients") == linux.answer("patients")


def upgrade_and_uninstall(folder: Path) -> None:
    window = subprocess.Popen(["wine", folder / "bin/aurium.exe"], stderr=subprocess.DEVNULL)
    wait_until(lambda: subprocess.run(["xdotool", "search", "--name", "aurium.db"], capture_output=True).stdout != b"")
    usual_database = folder.parents[1] / "Aurium/aurium.db"
    wait_until(usual_database.is_file)
    assert subprocess.run(["wine", f"{RELEASE}-setup.exe", "/S"]).returncode == 2, "it replaced a running program"
    window.kill()
    window.wait()

    own_database = folder / "bin/own.db"
    run("wine", folder / "bin/aurium-cli.exe", "--db", own_database.name, "patients", folder=own_database.parent)
    (folder / "bin/qt.conf").write_text("of an earlier version")
    assert install() == folder
    assert "[Paths]" in (folder / "bin/qt.conf").read_text()

    run("wine", folder / "uninstall.exe", "/S")
    wait_until(lambda: not list(DRIVE.glob("users/*/**/Start Menu/Programs/Aurium.lnk")))
    assert [file for file in folder.rglob("*") if file.is_file()] == [own_database]
    assert usual_database.is_file()


def main() -> None:
    print("Installing under Wine")
    folder = install()
    linux = Computer([Path(sys.argv[2]).resolve()], DRIVE / "on linux")
    windows = Computer(["wine", folder / "bin/aurium-cli.exe"], DRIVE / "이명 검사 folder")
    patient, positive = lay_out_cohort(linux, windows)
    compare(linux, windows, "import", SHEET, "--cohort", "연구")
    train_and_exchange_models(linux, windows, patient, positive)
    print("Signing, backing up and restoring")
    sign_back_up_and_restore(linux, windows, patient)
    print("Opening the window, upgrading and uninstalling")
    upgrade_and_uninstall(folder)
    print("Unpacking the zip")
    with zipfile.ZipFile(f"{RELEASE}-portable.zip") as archive:
        archive.extractall(DRIVE / "휴대용 사본")
    portable = Computer(["wine", DRIVE / "휴대용 사본/Aurium/bin/aurium-cli.exe"], windows.folder)
    portable.answer("report", patient, "-o", "portable.pdf")
    assert patient in run("pdftotext", windows.folder / "portable.pdf", "-")
    print("The trial under Wine has passed.")


main()

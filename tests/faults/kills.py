"""Kills the program at random moments, and checks the database each time: kills.py BUILD_FOLDER [KILLS_OF_EACH]."""

import random
import shutil
import subprocess
import sys
import tempfile
import time
import zlib
from collections import Counter
from contextlib import suppress
from pathlib import Path

from clinic import BUILD, CLI, aurium, rows_of

COMMAND = [CLI, "--db", "a.db"]
ERASED = "SIM-A1-001"
ERASURE = [*COMMAND, "patient", "delete", ERASED, "--yes"]
OPERATIONS = {
    "import": [*COMMAND, "import", "../more/cohort.csv", "--cohort", "more"],
    "training": [*COMMAND, "train", "--cohort", "first", "--model", "svm", "--name", "m"],
    "mark edit": [str(BUILD / "tests/edit-marks"), "a.db"],
    "backup": [*COMMAND, "backup", "copy.db"],
    "migration": [*COMMAND, "patients"],
    "restore": [*COMMAND, "restore", "../earlier.db"],
    "signing": [*COMMAND, "sign", "SIM-A1-002", "--clinician", "A", "--conclusion", "Normal."],
    "amendment": [*COMMAND, "sign", ERASED, "--clinician", "A", "--conclusion", "Refer.", "--reason", "Late."],
}
# Recording 3 is an ABR, and 13 the EEG.
MENDINGS = {
    "correction": [*COMMAND, "recording", "set", "3", "--ear", "left", "--invert"],
    "correction of an EEG": [*COMMAND, "recording", "set", "13", "--unit", "mV"],
    "move": [*COMMAND, "recording", "move", "3", "--to", "SIM-A1-004", "--date", "2020-02-03"],
    "deletion": [*COMMAND, "recording", "delete", "13", "--yes"],
}


def prepare(root):
    aurium(root, "simulate", "abr", "-o", "first", "--patients", "12")
    aurium(root, "simulate", "oddball", "-o", "more", "--patients", "2")
    aurium(root, "import", "first/cohort.csv", "--cohort", "first")
    aurium(root, "sign", ERASED, "--clinician", "A")
    aurium(root, "backup", "earlier.db")
    aurium(root, "import", "more/SIM-O1-001.vhdr", "--patient", "EEG")
    packed = (Path(__file__).parents[1] / "fixtures/database-v1.sqlite.z").read_bytes()
    (root / "old.db").write_bytes(zlib.decompress(packed[4:]))


def fresh_copy(start: Path) -> Path:
    """Returns a folder with nothing but a copy of the database."""
    folder = start.parent / "trial"
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    shutil.copy(start, folder / "a.db")
    return folder


def run(start, command, seconds=None):
    """On a fresh copy of the database. Returns the copy's folder, and how long the program lived."""
    folder = fresh_copy(start)
    begun = time.perf_counter()
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        if seconds is None:
            assert process.wait() == 0, command
        else:
            time.sleep(seconds)
            process.kill()
    return folder, time.perf_counter() - begun


def outcome(folder, before, after):
    """Whether it holds none or all of the operation. Anything between fails."""
    now = rows_of(folder / "a.db")
    # A restore's working copy is never offered as a backup, and the next opening clears it away.
    backups = [file for file in folder.glob("**/*.db") if file.parent.suffix != ".unfinished"]
    for backup in set(backups) - {folder / "a.db"}:
        assert rows_of(backup) == before, f"{backup} is not whole"
    if now == before:
        return "all" if after == before and len(backups) > 1 else "none"
    assert now.keys() == before.keys() or len(backups) > 1, "migrated without a backup"
    # New rows hold times and random tokens, so they are counted. The old ones must be as they were.
    assert {name: len(rows) for name, rows in now.items()} == {name: len(rows) for name, rows in after.items()}
    for name, rows in before.items():
        width = len(rows[0]) if rows else 0
        kept = set(rows) & {row[:width] for row in after[name]}
        assert kept <= {row[:width] for row in now[name]}, f"rows of {name} were lost"
    return "all"


def kill_while_writing(start: Path, command: list[str], journal_bytes: int) -> Path:
    """Some work is over too soon for a kill by the clock, so this one waits until the journal has grown so far."""
    folder = fresh_copy(start)
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            with suppress(FileNotFoundError):
                if (folder / "a.db-wal").stat().st_size > journal_bytes:
                    process.kill()
    return folder


def check_erasures(start: Path, kills: int, chance: random.Random) -> None:
    """The patient is either whole or, once the database has been opened again, gone to the last byte."""
    before = rows_of(start)
    after = rows_of(run(start, ERASURE)[0] / "a.db")
    outcomes: Counter[str] = Counter()
    for kill in range(kills):
        # By turns as the deletion begins to write, and while the file is written anew.
        journal_bytes = int(chance.uniform(0.2, 0.8) * start.stat().st_size) if kill % 2 else 0
        folder = kill_while_writing(start, ERASURE, journal_bytes)
        unfinished = "unfinished_erasure" in dict(rows_of(folder / "a.db")["settings"])
        aurium(folder, "patients")
        held = outcome(folder, before, after)
        left = [file.name for file in folder.rglob("*") if file.is_file() and ERASED.encode() in file.read_bytes()]
        assert left == (["a.db"] if held == "none" else []), left
        outcomes["were finished at the next opening" if unfinished else f"held {held}"] += 1
    print("erasure: " + ", ".join(f"{count} {what}" for what, count in sorted(outcomes.items())), flush=True)
    assert outcomes["held all"] < kills, "no kill fell inside an erasure"


def check_mendings(start: Path, kills: int, chance: random.Random) -> None:
    """Mending writes no time but in the audit trail, so every other row is exactly as before it or as after it."""
    before = rows_of(start)
    for name, command in MENDINGS.items():
        after = rows_of(run(start, command)[0] / "a.db")
        assert after != before, name
        outcomes = []
        for kill in range(kills):
            journal_bytes = int(chance.uniform(0, 0.5) * start.stat().st_size) if kill % 2 else 0
            folder = kill_while_writing(start, command, journal_bytes)
            outcomes.append(outcome(folder, before, after))
            if outcomes[-1] == "all":
                assert {**rows_of(folder / "a.db"), "audit_trail": []} == {**after, "audit_trail": []}, name
        print(f"{name}: {outcomes.count('none')} held none, {outcomes.count('all')} held all", flush=True)


def main():
    kills = int(sys.argv[2]) if len(sys.argv) > 2 else 4
    chance = random.Random(1)
    with tempfile.TemporaryDirectory() as temporary:
        root = Path(temporary)
        prepare(root)
        starting = min(run(root / "a.db", [CLI, "--version"])[1] for _ in range(3))
        for name, command in OPERATIONS.items():
            start = root / ("old.db" if name == "migration" else "a.db")
            before = rows_of(start)
            folder, seconds = run(start, command)
            after = rows_of(folder / "a.db")
            outcomes = []
            for _ in range(kills):
                # Past the start-up, and more often near the end, where the writing is.
                moment = chance.triangular(min(starting, seconds / 2), 1.1 * seconds, seconds)
                run(start, command, moment)
                if name == "import":
                    # The next opening removes the EEG that was staged.
                    aurium(folder, "patients")
                outcomes.append(outcome(folder, before, after))
                aurium(folder, "patients")
                left = [file for file in folder.glob("a.db.backups/**/*") if ".unfinished" in str(file)]
                assert not any(file.is_file() and file.stat().st_size for file in left), left
            print(f"{name}: {outcomes.count('none')} held none, {outcomes.count('all')} held all", flush=True)
        check_mendings(root / "a.db", kills, chance)
        check_erasures(root / "a.db", kills, chance)


if __name__ == "__main__":
    main()

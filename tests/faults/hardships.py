"""The command line where the machine is against it: hardships.py BUILD_FOLDER."""

import json
import os
import resource
import shutil
import signal
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from clinic import BUILD, CLI, aurium, rows_of

# Root may write anywhere, unless it gives up that right.
UNPRIVILEGED = ["setpriv", "--bounding-set", "-dac_override"] if os.geteuid() == 0 else []


def fill_the_disk():
    signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))


class Hardships(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory(prefix="이명 검사 ")))
        aurium(self.folder, "simulate", "abr", "-o", "첫 번째", "--patients", "12")
        aurium(self.folder, "simulate", "abr", "-o", "more", "--patients", "12", "--seed", "2")
        aurium(self.folder, "import", "첫 번째", "--cohort", "first")
        self.before = rows_of(self.folder / "a.db")

    def assert_refused(self, arguments, *words, program=(CLI,), **options):
        command = [*program, "--db", "a.db", *arguments]
        done = subprocess.run(command, cwd=self.folder, capture_output=True, text=True, **options)
        self.assertEqual(done.returncode, 1, done.stderr)
        for word in words:
            self.assertIn(word, done.stderr)

    def assert_unchanged(self):
        self.assertEqual(rows_of(self.folder / "a.db"), self.before)
        self.assertEqual(list(self.folder.glob("**/*.unfinished*")), [])

    def test_a_full_disk(self):
        self.assert_refused(["import", "more"], "a.db", "space", preexec_fn=fill_the_disk)
        self.assert_refused(["backup", "copy.db"], "copy.db", "space", preexec_fn=fill_the_disk)
        self.assertFalse((self.folder / "copy.db").exists())
        self.assert_unchanged()

    def test_a_folder_that_cannot_be_written_to(self):
        (self.folder / "locked").mkdir(0o555)
        for arguments in (["backup"], ["report", "SIM-A1-001", "-o"], ["export", "--cohort", "first", "-o"]):
            self.assert_refused([*arguments, "locked/x"], "locked/x", "write", program=(*UNPRIVILEGED, CLI))
        self.folder.chmod(0o555)
        self.assert_refused(["import", "more"], "a.db", "write", program=(*UNPRIVILEGED, CLI))
        self.folder.chmod(0o700)
        self.assert_unchanged()

    def test_a_file_that_has_vanished(self):
        (self.folder / "more/SIM-A2-007.csv").unlink()
        self.assert_refused(["import", "more"], "SIM-A2-007.csv", "no such file", "Nothing was stored")
        self.assert_unchanged()

    def test_a_missing_decoder(self):
        (self.folder / "bin").mkdir()
        (self.folder / "a.gdf").write_bytes(b"GDF 2.20")
        self.assert_refused(["inspect", "a.gdf"], "a.gdf", "Install", program=(shutil.copy(CLI, self.folder / "bin"),))

    @unittest.skipIf(os.environ.get("AURIUM_WITH_TORCH") == "0", "built with AURIUM_WITH_TORCH=OFF")
    def test_a_missing_module(self):
        (self.folder / "bin").mkdir()
        alone = (shutil.copy(CLI, self.folder / "bin"),)
        training = ["train", "--cohort", "first", "--model", "shallow", "--set", "epochs=1", "--name", "m"]
        self.assert_refused(training, "network module", "Install", program=alone)
        self.assert_unchanged()
        aurium(self.folder, *training)
        self.assert_refused(["diagnose", "SIM-A1-001", "--model", "m"], "network module", program=alone)

    def test_a_decoder_that_crashes(self):
        (self.folder / "bin").mkdir()
        decoder = self.folder / "lib/aurium/aurium-decoder"
        decoder.parent.mkdir(parents=True)
        decoder.write_text("#!/bin/sh\nprintf '{' && kill -KILL $$\n")
        decoder.chmod(0o755)
        (self.folder / "a.gdf").write_bytes(b"GDF 2.20")
        self.assert_refused(["inspect", "a.gdf"], "a.gdf", "damaged", program=(shutil.copy(CLI, self.folder / "bin"),))

    def test_the_window_and_several_commands_at_once(self):
        with subprocess.Popen([BUILD / "bin/aurium", "--db", "a.db", "-platform", "offscreen"], cwd=self.folder,
                              env={**os.environ, "XDG_CONFIG_HOME": str(self.folder)}) as window:
            try:
                commands = (["import", "more"], ["import", "more"], ["backup", "copy.db"],
                            ["train", "--cohort", "first", "--model", "svm", "--name", "m"],
                            ["report", "SIM-A1-001", "-o", "r.pdf"])
                running = [subprocess.Popen([CLI, "--db", "a.db", *one], cwd=self.folder) for one in commands]
                self.assertEqual([one.wait() for one in running], [0] * len(commands))
                self.assertIsNone(window.poll())
            finally:
                window.kill()
        self.assertEqual(len(rows_of(self.folder / "a.db")["recordings"]), 24)
        self.assertIn(len(rows_of(self.folder / "copy.db")["recordings"]), (12, 24))

    def test_a_german_desktop(self):
        subprocess.run(["localedef", "-i", "de_DE", "-f", "UTF-8", self.folder / "de_DE.UTF-8"], check=True)
        german = {**os.environ, "LOCPATH": str(self.folder), "LC_ALL": "de_DE.UTF-8", "LANGUAGE": "de"}
        self.assertEqual(subprocess.check_output(["locale", "decimal_point"], env=german), b",\n")
        for arguments in (["inspect", "첫 번째/SIM-A1-001.csv"], ["evaluate", "--cohort", "first", "--model", "xgboost"]):
            answers = [json.loads(subprocess.check_output([CLI, "--db", "a.db", "--json", *arguments], cwd=self.folder,
                                                          env=environment)) for environment in (None, german)]
            for answer in answers:
                answer.pop("card", None)
            self.assertEqual(*answers)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1] + sys.argv[2:])

"""Whatever happens to a write, the old file stays whole and no other appears."""
import os
import resource
import signal
import subprocess

from harness import ENVIRONMENT, SAMPLES, CommandTest

BUILD_FONT = ["osdbuild", "-q", "-c", "M37280MF", SAMPLES / "font.json", "--eprom"]


def small_disk():
    resource.setrlimit(resource.RLIMIT_FSIZE, (20000, 20000))


class SafeWriting(CommandTest):
    def names(self):
        return sorted(str(path.relative_to(self.folder)) for path in self.folder.rglob("*"))

    def has_unnamed_files(self):
        try:
            os.close(os.open(self.folder, os.O_TMPFILE | os.O_WRONLY))
        except (AttributeError, OSError):
            return False
        return os.path.isdir("/proc/self/fd")

    def test_a_full_disk(self):
        self.write("old.hex", "old")
        for name in ("old.hex", "new.hex"):
            result = self.run_command(*BUILD_FONT, "-o", name, status=2, preexec_fn=small_disk)
            self.assertIn(f"{name}: error: cannot write", result.err)
        self.assertEqual((self.names(), self.read("old.hex")), (["old.hex"], b"old"))

    def test_a_full_disk_leaves_no_package(self):
        self.run_command("osdorder", SAMPLES / "order.json", "-o", "package", status=2, preexec_fn=small_disk)
        self.assertEqual(self.names(), [])

    def test_a_full_device_fails_the_whole_set(self):
        if not os.path.exists("/dev/full"):
            self.skipTest("this system has no /dev/full")
        self.write("old.h", "old")
        self.assert_refused([*BUILD_FONT, "-o", "/dev/full", "--map", "old.h"], "No space left")
        self.assertEqual(self.read("old.h"), b"old")

    def test_a_kill_between_writing_and_renaming(self):
        """The image is larger than a pipe holds, so the command waits there with its map written."""
        if not self.has_unnamed_files():
            self.skipTest("this file system has no unnamed files, so a kill leaves a hidden one")
        self.write("old.h", "old")
        for number in (signal.SIGKILL, signal.SIGTERM, signal.SIGPIPE):
            with subprocess.Popen([*BUILD_FONT, "--map", "old.h"], cwd=self.folder, env=ENVIRONMENT,
                                  stdout=subprocess.PIPE, bufsize=0, pipesize=4096) as process:
                self.assertEqual(process.stdout.read(1), b":")
                process.send_signal(number)
                self.assertEqual(process.wait(), -number)
            self.assertEqual((self.names(), self.read("old.h")), (["old.h"], b"old"))

    def test_a_failed_build_changes_nothing(self):
        self.write("old.hex", "old")
        self.assert_refused([*BUILD_FONT, "--program", self.write("p.bin", b"\1") + "@0x20", "-o", "old.hex"])
        self.assert_refused([*BUILD_FONT, "-o", "old.hex", "--map", "absent/a.h"], "make the folder")
        self.assertEqual(self.read("old.hex"), b"old")

    def test_an_input_is_not_replaced_under_any_of_its_names(self):
        self.run_command(*BUILD_FONT, "-o", "in.hex")
        before = self.read("in.hex")
        (self.folder / "soft.hex").symlink_to("in.hex")
        os.link(self.folder / "in.hex", self.folder / "hard.hex")
        for name in ("in.hex", "./in.hex", "soft.hex", "hard.hex"):
            self.assert_refused(["osdbuild", "--base", "in.hex", "-o", name], "also an input")
            self.assert_refused(["osdcheck", "in.hex", "-o", name], "also an input")
        self.assertEqual(self.read("in.hex"), before)

    def test_two_outputs_cannot_share_a_file(self):
        self.assert_refused([*BUILD_FONT, "-o", "a.h", "--map", "./a.h"], "two outputs")

    def test_a_link_and_the_permissions_survive(self):
        self.write("real/old.hex", "old")
        (self.folder / "real/old.hex").chmod(0o640)
        (self.folder / "link.hex").symlink_to("real/old.hex")
        self.run_command(*BUILD_FONT, "-o", "link.hex")
        self.assertTrue((self.folder / "link.hex").is_symlink())
        self.assertEqual(self.read("real/old.hex"), self.run_command(*BUILD_FONT).stdout)
        self.assertEqual((self.folder / "real/old.hex").stat().st_mode & 0o777, 0o640)

    def test_a_new_file_follows_the_umask(self):
        self.run_command(*BUILD_FONT, "-o", "new.hex", umask=0o027)
        self.assertEqual((self.folder / "new.hex").stat().st_mode & 0o777, 0o640)

    def test_a_folder_or_a_dead_link_is_refused(self):
        (self.folder / "folder.hex").mkdir()
        (self.folder / "dead.hex").symlink_to("absent.hex")
        self.assert_refused([*BUILD_FONT, "-o", "folder.hex"], "a folder")
        self.assert_refused([*BUILD_FONT, "-o", "dead.hex"], "leads to no file")

    def test_a_pipe_is_written_directly(self):
        os.mkfifo(self.folder / "pipe")
        reader = os.open(self.folder / "pipe", os.O_RDONLY | os.O_NONBLOCK)
        self.addCleanup(os.close, reader)
        self.run_command("osdinfo", "-o", "pipe")
        self.assertEqual(os.read(reader, 4096), self.run_command("osdinfo").stdout)
        self.assertTrue((self.folder / "pipe").is_fifo())

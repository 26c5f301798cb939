"""What the library exports, and the rules of its layout."""
import os
import re

from harness import BUILD, ROOT, CommandTest

INCLUDE = ROOT / "libosdfont/include"
HEADER = (INCLUDE / "osdfont/osdfont.h").read_text()
FUNCTIONS = set(re.findall(r"\b(osdfont_\w+)\(", re.sub(r"/\*.*?\*/", "", HEADER, flags=re.S)))
FOLDERS = ["base", "image", "chip", "font", "text", "order", "screen", "render", "family"]


class Library(CommandTest):
    def symbols(self, *words):
        """(kind, name) of each, without those that a sanitizer adds."""
        found = re.findall(r"^\w* +(\w) (\w+)", self.run_command("nm", *words).out, re.M)
        return {(kind, name) for kind, name in found if not name.startswith("_")}

    def test_exactly_the_headers_functions_are_exported(self):
        exported = self.symbols("-D", "--defined-only", BUILD / "lib/libosdfont.so")
        self.assertEqual({name for kind, name in exported if kind != "A"}, FUNCTIONS)
        listed = re.findall(r"(osdfont_\w+);", (ROOT / "libosdfont/libosdfont.map").read_text())
        self.assertEqual(set(listed), FUNCTIONS)

    def test_each_function_is_documented(self):
        manual = (ROOT / "man/libosdfont.3").read_text()
        self.assertEqual(set(re.findall(r"\.Fn (\w+)", manual)), FUNCTIONS)
        self.assertEqual(set(re.findall(r"\*/\n[\w *]*\b(osdfont_\w+)\(", HEADER)), FUNCTIONS)

    def test_the_static_library_keeps_to_its_prefixes(self):
        names = {name for _, name in self.symbols("-g", "--defined-only", BUILD / "lib/libosdfont.a")}
        self.assertEqual({name for name in names if not name.startswith("osdf_")}, FUNCTIONS)

    def test_it_never_prints_or_exits(self):
        used = {name for _, name in self.symbols("-D", "-u", BUILD / "lib/libosdfont.so")}
        self.assertIn("calloc", used)
        self.assertEqual(used & {"exit", "abort", "printf", "puts", "perror", "stderr", "stdout"}, set())

    def test_a_folder_includes_only_those_before_it(self):
        for index, folder in enumerate(FOLDERS):
            for path in (ROOT / "libosdfont" / folder).rglob("*.[ch]"):
                included = set(re.findall(r'#include "(\w+)/', path.read_text()))
                self.assertLessEqual(included, set(FOLDERS[:index + 1]), path.name)

    def compile(self, compiler, source):
        self.run_command(*compiler.split(), *os.environ.get("CFLAGS", "").split(), "-Wall", "-Wextra",
                         "-Werror", f"-I{INCLUDE}", source, f"-L{BUILD}/lib", f"-Wl,-rpath,{BUILD}/lib",
                         "-losdfont", "-o", "program")
        return self.run_command("./program")

    def test_from_cpp(self):
        self.write("main.cpp", """#include <osdfont/osdfont.h>
            #include <cstdio>
            int main() { std::puts(osdfont_part_name(osdfont_part_find("m37280mf-123sp", nullptr))); }""")
        self.assertEqual(self.compile("c++", "main.cpp").out, "M37280MF\n")

    def test_the_emulator_example_draws_what_osdrender_does(self):
        pixels = self.compile(os.environ.get("CC", "cc"), ROOT / "examples/emulator.c").stdout.split(b"ENDHDR\n")[1]
        line = {"y": 200, "border": True, "color": "green", "text": "VOLUME " + "#" * 19}
        self.write("screen.json", {"chip": "M37272M8", "x": 60, "lines": [line]})
        self.run_command("osdrender", "screen.json", "--view", "raster", "-o", "field.png")
        self.assertTrue(any(pixels) and pixels == self.picture("field.png").data)

"""What the tests of screens share."""
from harness import CommandTest

FAMILIES = ["M37272M8", "M37280MF", "M37271MF", "M37267M8", "TMP47C1237"]
CLEAR, BLACK, WHITE = (0, 0, 0, 0), (0, 0, 0, 255), (255, 255, 255, 255)


class ScreenTest(CommandTest):
    def screen(self, chip, lines, name="screen.json", **keys):
        return self.write(name, {"version": 1, "chip": chip, "lines": lines, **keys})

    def font(self, chip, *sources):
        return self.write("font.json", {"version": 1, "chip": chip, "sources": list(sources)})

    def render(self, *words):
        self.result = self.run_command("osdrender", *words, "-o", "out.png")
        return self.picture("out.png")

    def raster(self, *words):
        return self.render("--view", "raster", *words)

    def explain(self, *words):
        return self.run_json("osdrender", "--explain", "--json", *words)

    def registers(self, *words):
        return {entry["name"]: entry["value"] for entry in self.explain(*words)["registers"]}

    def assert_same_pixels(self, first, second, message=None):
        self.assertTrue(any(first.data), "the picture is empty")
        self.assertTrue((first.width, first.data) == (second.width, second.data), message)

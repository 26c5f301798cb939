"""What the browser tests share: one Chromium for each class, and an osdedit for each test."""
from editor import Editor
from page import Page, start_chromium
from rom_model import FontTest


class PageTest(FontTest):
    @classmethod
    def setUpClass(cls):
        cls.driver = start_chromium()
        cls.addClassCleanup(cls.driver.quit)

    def open(self, *words):
        self.editor = Editor(self, *words)
        self.driver.execute_cdp_cmd("Browser.setDownloadBehavior",
                                    {"behavior": "allow", "downloadPath": str(self.folder / "downloads")})
        self.addCleanup(self.leave)
        self.page = Page(self.driver, self.editor.url)
        return self.page

    def open_font(self, chip, *sources):
        return self.open(self.write("font.json", {"chip": chip, "sources": sources}))

    def leave(self):
        """Fails on a script error or a breach of the content security policy. Some tests mean a request to fail."""
        self.driver.get("about:blank")
        self.assertEqual([entry for entry in self.driver.get_log("browser") if entry["source"] != "network"], [])

    def downloaded(self, name):
        """Chromium gives a download its name once it is whole."""
        path = self.folder / "downloads" / name
        self.page.wait(lambda: path.exists() and path.stat().st_size and not list(path.parent.glob("*.crdownload")))
        return f"downloads/{name}"

    def saved_glyph(self, chip, bank, code):
        """Saves, builds, and reads the glyph from the ROM by the datasheet's addresses."""
        self.page.save()
        return bank.glyph(self.build("font.json", chip=chip), code)

"""No edit and no newer file is lost, and the browser keeps other pages out."""
import json

from harness import DEJAVU
from page import By, Keys, Page
from page_test import PageTest
from rom_model import M37272

PART = "M37272M8"
MINE, THEIRS = M37272.cell(["####"]), M37272.cell(["#.#.#"], top=5)


class Keeping(PageTest):
    def open_and_draw(self):
        page = self.open_font(PART, {"font": DEJAVU})
        page.click("clear")
        page.stroke((0, 0), (3, 0))
        return page

    def change_on_disk(self, code):
        source = {"at": code, "name": "THEIRS", "replace": True, "rows": THEIRS}
        self.write("newer.json", {"chip": PART, "sources": [{"font": DEJAVU}, source]})
        (self.folder / "newer.json").replace(self.folder / "font.json")

    def test_without_edits_the_page_follows(self):
        page = self.open_font(PART, {"font": DEJAVU})
        picture = page.tv()
        self.change_on_disk(0x41)
        page.wait(lambda: page["name"].get_attribute("value") == "THEIRS")
        self.assertNotEqual(page.tv(), picture)

    def test_with_edits_it_asks_and_can_keep_both(self):
        page = self.open_and_draw()
        self.change_on_disk(0x42)
        page.wait_for_text("conflict", "loses nothing")
        page.click("keep-mine")
        page.wait(lambda: "THEIRS" in page.label("cell-66"))
        self.assertFalse(page["undo"].is_enabled())
        self.assertEqual(self.saved_glyph(PART, M37272, 0x41), MINE)
        self.assertEqual(self.saved_glyph(PART, M37272, 0x42), THEIRS)

    def test_a_save_onto_a_newer_file_asks_too(self):
        page = self.open_and_draw()
        self.change_on_disk(0x41)
        newer = self.read("font.json")
        # The question may be up already, and would then be in a real click's way.
        self.driver.execute_script("arguments[0].onclick()", page["save"])
        page.wait_for_text("conflict", "would replace them: char 0x41")
        page.click("drop-mine")
        page.wait_for_text("status", "Saved")
        self.assertEqual(page["name"].get_attribute("value"), "THEIRS")
        self.assertEqual(self.read("font.json"), newer)

    def test_a_broken_file_is_named_until_it_is_mended(self):
        page = self.open_and_draw()
        text = self.read("font.json")
        self.write("font.json", text[:-2])
        page.wait_for_text("banner", "font.json:1")
        self.write("font.json", text)
        page.wait(lambda: not page["banner"].is_displayed())
        self.assertFalse(page["conflict"].is_displayed())
        self.assertEqual(self.saved_glyph(PART, M37272, 0x41), MINE)

    def test_a_refused_save_says_why_and_keeps_the_edits(self):
        page = self.open_and_draw()
        page.fill("char", "too many")
        page.click("save")
        page.wait_for_text("banner", "Nothing was saved")
        self.assertEqual(len(json.loads(self.read("font.json"))["sources"]), 1)
        page.click("undo")
        self.assertEqual(self.saved_glyph(PART, M37272, 0x41), MINE)

    def test_a_second_tab_is_asked_about_the_firsts_save(self):
        first, first_window = self.open_and_draw(), self.driver.current_window_handle
        self.driver.switch_to.new_window()
        second = Page(self.driver, self.editor.url)
        second.click("cell-66", "clear")
        second.save()
        self.driver.close()
        self.driver.switch_to.window(first_window)
        first.wait_for_text("conflict", "loses nothing")
        first.press(Keys.ESCAPE)
        self.assertEqual(self.saved_glyph(PART, M37272, 0x41), MINE)
        self.assertEqual(self.saved_glyph(PART, M37272, 0x42), M37272.cell([]))

    def test_a_folder_that_cannot_be_saved_in_is_told(self):
        page = self.open(self.write("fonts/font.json", {"chip": PART, "sources": []}))
        (self.folder / "fonts").rename(self.folder / "moved")
        page.wait_for_text("banner", "read-only or gone")
        page.wait_for_text("status", "Not on disk")

    def test_an_undo_during_a_save_is_still_an_edit(self):
        page = self.open_and_draw()
        self.driver.execute_script("const [save, undo] = arguments, send = fetch;"
                                   "fetch = (name, request) => (name === 'save' && undo.click(), send(name, request));"
                                   "save.click();", page["save"], page["undo"])
        page.wait(lambda: b"rows" in self.read("font.json") and page["status"].text == "1 glyph not saved")
        self.assertEqual(M37272.glyph(self.build("font.json", chip=PART), 0x41), MINE)

    def test_closing_warns_only_while_there_are_edits(self):
        page = self.open_and_draw()
        warns = "return !dispatchEvent(new Event('beforeunload', {cancelable: true}))"
        self.assertTrue(self.driver.execute_script(warns))
        page.save()
        self.assertFalse(self.driver.execute_script(warns))

    def test_without_the_server_the_edits_can_be_downloaded(self):
        page = self.open_and_draw()
        page.fill("name", "MINE")
        self.editor.stop()
        page.wait_for_text("banner", "osdedit has stopped")
        page.click("download-edits")
        rom = self.build("font.json", self.downloaded("font-unsaved.json"), chip=PART)
        self.assertEqual(M37272.glyph(rom, 0x41), MINE)
        source, = json.loads(self.read("downloads/font-unsaved.json"))["sources"]
        self.assertEqual((source["char"], source["name"]), ("A", "MINE"))

    def test_the_downloaded_rom_is_osdbuilds(self):
        page = self.open_and_draw()
        page.click("download-rom")
        download = self.read(self.downloaded("font.hex"))
        page.save()
        self.assertEqual(download, self.run_command("osdbuild", "font.json").stdout)

    def test_without_the_token_there_is_no_page(self):
        self.open_font(PART)
        self.driver.get(f"http://127.0.0.1:{self.editor.port}/")
        self.assertEqual(self.driver.find_element(By.TAG_NAME, "body").text, "Open the address that osdedit printed.")

    def test_the_policy_keeps_markup_and_inline_scripts_out(self):
        self.open_font(PART)
        for script in ["document.body.innerHTML = '<b>'", "document.createElement('script').text = '1'"]:
            self.assertEqual(self.driver.execute_script(f"try {{ {script} }} catch (error) {{ return error.name }}"),
                             "TypeError")
        self.assertEqual(len(self.driver.get_log("browser")), 2)

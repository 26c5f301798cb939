"""Drives osdedit's page in Chromium. Every wait is for a condition."""
import json
import os
import shutil
import subprocess
from typing import Any

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.action_chains import ActionChains
from selenium.webdriver.common.actions.mouse_button import MouseButton
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.ui import Select, WebDriverWait

PATIENCE_SECONDS = 120
FLAGS = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
         "--disable-component-update", "--disable-sync", "--disable-dev-shm-usage", "--no-proxy-server",
         "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]


def program(variable, name):
    path = os.environ.get(variable) or shutil.which(name)
    if not path:
        raise SystemExit(f"{name} is missing; run make deps test-browser, or set {variable}")
    return path


def can_sandbox() -> bool:
    """Chromium's sandbox refuses root, and needs user namespaces, which a container may lack."""
    return os.geteuid() != 0 and subprocess.run(["unshare", "--user", "true"], capture_output=True).returncode == 0


def start_chromium() -> Any:
    options = webdriver.ChromeOptions()
    options.binary_location = program("CHROMIUM", "chromium")
    for flag in FLAGS + ([] if can_sandbox() else ["--no-sandbox"]):
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    return webdriver.Chrome(service=Service(program("CHROMEDRIVER", "chromedriver")), options=options)


class Page:
    def __init__(self, driver: Any, url: str, size: tuple[int, int] = (1366, 768)) -> None:
        self.driver = driver
        driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                               {"width": size[0], "height": size[1], "deviceScaleFactor": 1, "mobile": False})
        driver.get(url)
        self.wait_for_tv()

    def __getitem__(self, name):
        return self.driver.find_element(By.ID, name)

    def wait(self, condition):
        return WebDriverWait(self.driver, PATIENCE_SECONDS, poll_frequency=0.02).until(lambda _: condition())

    def wait_for_text(self, name, text):
        self.wait(lambda: text in self[name].text)

    def wait_for_tv(self) -> None:
        self.wait(lambda: self["tv"].get_attribute("aria-busy") == "false")

    def tv(self):
        """The picture's pixels, as a data URL."""
        self.wait_for_tv()
        return self.driver.execute_script("return arguments[0].toDataURL()", self["tv"])

    def click(self, *names: str) -> None:
        for name in names:
            self[name].click()

    def choose(self, name, value):
        Select(self[name]).select_by_value(value)

    def offered(self, name):
        return self.driver.execute_script("return Array.from(arguments[0], (option) => option.value)", self[name])

    def press(self, *keys, holding=None):
        actions = ActionChains(self.driver, duration=0)
        if holding:
            actions.key_down(holding)
        actions.send_keys(*keys)
        if holding:
            actions.key_up(holding)
        actions.perform()

    def fill(self, name, text):
        self[name].click()
        self.press("a", holding=Keys.CONTROL)
        self.press(Keys.BACKSPACE, text, Keys.TAB)

    def grid(self):
        """The board's left and top margins, and a dot's width `x` and height `y`."""
        return json.loads(self["board"].get_attribute("data-grid"))

    def drag(self, *points, button=MouseButton.LEFT):
        """Points are in dots from the glyph's top left corner, so the first dot's middle is (0.5, 0.5)."""
        grid, box = self.grid(), self["board"].rect
        actions = ActionChains(self.driver, duration=0)
        pointer = actions.w3c_actions.pointer_action
        for index, (x, y) in enumerate(points):
            pointer.move_to_location(round(box["x"] + grid["left"] + x * grid["x"]),
                                     round(box["y"] + grid["top"] + y * grid["y"]))
            if index == 0:
                pointer.pointer_down(button)
        pointer.pointer_up(button)
        actions.perform()

    def stroke(self, *dots, **options):
        """Drags through the middles of main dots."""
        self.drag(*[(x + 0.5, y + 0.5) for x, y in dots], **options)

    def save(self):
        self.click("save")
        self.wait(lambda: self["status"].text == "Saved")

    def label(self, name):
        """In one step, since the chart's cells are made anew when the font is."""
        return self.driver.execute_script("return document.getElementById(arguments[0]).ariaLabel", name)

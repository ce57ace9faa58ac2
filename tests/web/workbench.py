"""Drives the workbench as a person does: by its labels."""

import json

import yaml

# Only a test that fails waits this long.
PATIENCE_MS = 120_000


def expect(locator):
    from playwright.sync_api import expect

    return expect(locator)


class Workbench:
    def __init__(self, page):
        from playwright.sync_api import expect

        expect.set_options(timeout=PATIENCE_MS)
        page.set_default_timeout(PATIENCE_MS)
        self.page = page
        self.verdict = page.locator("#verdict strong")
        self.results = page.locator("#results")

    def visit(self, address):
        self.page.goto(address)
        return self.begin()

    def begin(self):
        """From the first screen to an empty form. A tab that had a design shows that at once."""
        self.page.wait_for_selector("#start:visible, #design:visible")
        if self.page.locator("#start").is_visible():
            self.page.locator("#show-design").click()
        return self.settle()

    def card(self, title):
        return self.page.locator("button.example", has=self.page.get_by_text(title, exact=True))

    def settle(self):
        self.page.wait_for_selector("#outcome[data-state]:not([data-state=waiting])")
        return self

    def field(self, label, within=None):
        return (within or self.page).get_by_label(label, exact=True).filter(visible=True)

    def group(self, name):
        return self.page.get_by_role("group", name=name, exact=True)

    def button(self, name, within=None):
        return (within or self.page).get_by_role("button", name=name, exact=True)

    def enter(self, values, within=None):
        for label, value in values.items():
            control = self.field(label, within)
            if isinstance(value, bool):
                control.get_by_label("Yes" if value else "No", exact=True).check()
            elif control.evaluate("control => control.matches('select')"):
                control.select_option(value)
            else:
                control.fill(value)
        return self.settle()

    def grid(self, name="Devices"):
        return self.page.get_by_role("grid", name=name, exact=True)

    def cell(self, pointer):
        """As `0/devices/2/loss`."""
        return self.page.locator(f'td[data-pointer="sections/{pointer}"]')

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)
        return self.settle()

    def paste(self, text):
        """Through the real clipboard, to whatever has the focus."""
        self.page.context.grant_permissions(["clipboard-read", "clipboard-write"])
        self.page.evaluate("text => navigator.clipboard.writeText(text)", text)
        return self.press("Control+v")

    def upload(self, button, name, content):
        with self.page.expect_file_chooser() as chooser:
            self.button(button).click()
        data = content.encode() if isinstance(content, str) else content
        chooser.value.set_files({"name": name, "mimeType": "text/plain", "buffer": data})

    def open(self, design):
        self.page.wait_for_selector("#start:visible, #design:visible, #audit:visible")
        self.page.locator("#show-design").click()
        self.page.locator("#notice").evaluate("notice => notice.replaceChildren()")
        self.upload("Open", "board.yaml", design if isinstance(design, str) else json.dumps(design))
        expect(self.page.locator("#notice")).to_contain_text("Opened board.yaml")
        return self.settle()

    def download(self, button):
        with self.page.expect_download() as download:
            self.button(button).click()
        return download.value.path()

    def saved(self):
        """The saved file by another reader, with every scalar as text."""
        return yaml.load(self.download("Save").read_bytes(), yaml.BaseLoader)

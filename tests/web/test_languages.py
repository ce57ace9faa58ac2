"""The server, the workbench and the standalone file in German and Russian."""

import json

from pypdf import PdfReader

from tests.support import EXAMPLES, design
from tests.web.standalone import opened
from tests.web.workbench import Workbench, expect

BOARD = (EXAMPLES / "main-board.yaml").read_text("utf-8")


def open_board(bench, button):
    bench.settle().upload(button, "board.yaml", BOARD)
    expect(bench.page.locator("#notice")).to_contain_text("board.yaml")
    return bench.settle()


def first_page(file):
    return " ".join(PdfReader(file).pages[0].extract_text().split())


def test_the_report_route_takes_a_language(client):
    record = client.post("/v1/record", json=design()).content
    report = client.post("/v1/report?format=html&language=de", content=record)
    assert "Erwärmungsnachweis durch Berechnung" in report.text
    assert client.post("/v1/verify", content=report.content).json()["pages"]["status"] == "agrees"
    assert client.post("/v1/report?language=fr", content=record).status_code == 422


def test_the_pages_language_changes_no_saved_file_and_no_later_answer(client):
    saved = {
        client.post(f"/workbench/save?language={each}", json=design()).text for each in ("en", "ru")
    }
    assert len(saved) == 1
    view = client.post("/workbench/view?language=ru", json=design()).json()
    assert view["summary"]["meaning"] == "Метод применим, все пределы соблюдены."
    assert json.dumps(client.post("/v1/check", json=design()).json()).count("\\u04") == 0


def test_the_page_starts_in_the_browsers_language_and_remembers_another(browser, address):
    context = browser.new_context(locale="de-AT", viewport={"width": 1366, "height": 768})
    page, errors = context.new_page(), []
    page.on("pageerror", lambda error: errors.append(str(error)))
    bench = open_board(Workbench(page).visit(address), "Öffnen")
    expect(bench.verdict).to_have_text("Bestanden")
    expect(bench.field("Werkstoff").locator("option:checked")).to_have_text("Stahl")
    with page.expect_navigation():
        bench.field("Sprache").select_option("ru")
    expect(bench.verdict).to_have_text("Соответствует")
    expect(bench.results).to_contain_text("167,5 Вт")
    assert "Расчет превышения температуры" in first_page(bench.download("Скачать PDF"))
    expect(bench.visit(address).verdict).to_have_text("Соответствует")
    rows = page.evaluate(
        """async () => {
            const { plural } = await import("/static/language.js");
            return [1, 3, 11, 21].map((n) => plural("{n} row", "{n} rows", n));
        }"""
    )
    context.close()
    assert (rows, errors) == (["1 строка", "3 строки", "11 строк", "21 строка"], [])


def test_the_standalone_file_speaks_russian(browser, standalone_file):
    chosen = """localStorage.setItem("rulesengine.language", '"ru"')"""
    with opened(browser, standalone_file, chosen) as bench:
        expect(open_board(bench, "Открыть").verdict).to_have_text("Соответствует")
        expect(bench.results).to_contain_text("167,5 Вт")
        expect(bench.field("Материал").locator("option:checked")).to_have_text("Сталь")
        assert "Метод применим" in first_page(bench.download("Скачать PDF"))

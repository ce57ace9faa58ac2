// One sheet of an upload as it stands in the file: each cell marked by its fate, and each question beside its cell.

import { button, fill, h } from "../dom.js";
import { language, plural, t } from "../language.js";
import { choiceText, fates, questionText } from "./wording.js";

/**
 * @typedef {import("./reading.js").Answers} Answers
 * @typedef {import("./reading.js").Question} Question
 * @typedef {import("./reading.js").Row} Row
 * @typedef {import("./reading.js").Sheet} Sheet
 * @typedef {(answers: Answers) => void} Answer Takes all that is then said of the sheet.
 */

const EDITABLE = ["read", "corrected", "not_stated", "bad", "asked"];

/**
 * A drop-down list. With a `value` of null, it asks the user to choose.
 * @type {(id: string, label: string, options: string[][], value: string | null, set: (value: string) => void) => HTMLElement}
 */
export function choice(id, label, options, value, set) {
  const onchange = () => set(options[select.selectedIndex - Number(value === null)][0]);
  const select = h(
    "select",
    { id, "aria-label": label, "aria-invalid": value === null && "true", onchange },
    value === null && h("option", { disabled: true, selected: true }, t("Choose…")),
    options.map(([each, text]) => h("option", { value: each, selected: each === value }, text)),
  );
  return select;
}

/** @type {(index: number) => string} */
const letters = (index) =>
  (index < 26 ? "" : letters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/** @type {(sheet: Sheet, uses: string[][], answer: Answer) => HTMLElement} */
export function sheetPanel(sheet, uses, answer) {
  const width = Math.max(sheet.columns.length, ...sheet.rows.map(({ cells }) => cells.length));
  const positions = [...Array(width).keys()];
  const numbers = new Set(sheet.rows.map(({ number }) => number));
  /** @type {(question: Question) => unknown} */
  const box = (question) => questionBox(question, sheet.columns[(question.column ?? 0) - 1]?.header ?? "", answer);
  const setUse = (/** @type {string} */ gives) => answer({ gives });
  const use = sheet.use || (sheet.fate === "asked" ? null : "none");
  const body = sheet.rows.map((row, index) => [
    index > 0 && row.number > sheet.rows[index - 1].number + 20 && h("tr", null, h("th", { scope: "row" }, "⋮")),
    h(
      "tr",
      null,
      h("th", { scope: "row" }, rowNumber(sheet, row, answer)),
      positions.map((at) => cell(sheet, row, at, answer)),
    ),
    sheet.questions
      .filter(({ line }) => line === row.number)
      .map((question) => h("tr.import-asking", null, h("td"), h("td", { colspan: width }, box(question)))),
  ]);
  const heads = positions.map((at) => h("th", { scope: "col" }, letters(at), columnChoice(sheet, at, answer)));
  const title = sheet.name || t("The table");
  return h(
    "div.import-sheet",
    { role: "tabpanel", "aria-label": title },
    uses.length > 0 &&
      h(
        "label.inline",
        null,
        t("It gives"),
        choice("import-use", t("{sheet} gives", { sheet: title }), [...uses, ["none", t("Nothing")]], use, setUse),
      ),
    sheet.questions.filter(({ line }) => !numbers.has(line ?? 0)).map(box),
    h(
      "div.import-cells",
      { tabindex: 0, role: "region", "aria-label": t("Cells of {sheet}", { sheet: title }) },
      h("table", null, h("thead", null, h("tr", null, h("td"), heads)), h("tbody", null, body)),
    ),
    h("div.import-foot", null, h("b", null, footText(sheet)), legend(sheet)),
  );
}

/**
 * A row's number. Pressing it leaves the row out, such as a heading among the devices, or takes that back.
 * @type {(sheet: Sheet, row: Row, answer: Answer) => unknown}
 */
function rowNumber({ answers, use }, { number, text, fates }, answer) {
  const { skip = [] } = answers;
  const isSkipped = skip.includes(text);
  if (!use || !(isSkipped || fates.includes("read") || fates.includes("bad"))) return String(number);
  const toggle = () => answer({ ...answers, skip: isSkipped ? skip.filter((each) => each !== text) : [...skip, text] });
  const label = t("Leave row {number} out", { number });
  return button(".link", String(number), toggle, {
    title: label,
    "aria-label": label,
    "aria-pressed": String(isSkipped),
  });
}

/** @type {(question: Question, column: string, answer: Answer) => HTMLElement} */
function questionBox(question, column, answer) {
  const choices = question.choices.map((each) => button("", choiceText(each), () => answer(each.answers)));
  const place = question.column && question.line && h("b", null, `${letters(question.column - 1)}${question.line} `);
  const kind = question.choices.length ? "div.import-question" : "div.import-question.import-error";
  return h(kind, null, h("span", null, place, questionText(question, column)), choices);
}

/** @type {(sheet: Sheet, at: number, answer: Answer) => unknown} */
function columnChoice({ columns }, at, answer) {
  const { header, field, choices = [] } = columns[at] ?? {};
  const options = [["", field || t("Not read")], ...choices.map((each, index) => [String(index), choiceText(each)])];
  const set = (/** @type {string} */ index) => index && answer(choices[Number(index)].answers);
  const select = header && choice(`import-column:${at}`, t("Read {column} as", { column: header }), options, "", set);
  if (select && field) select.classList.add("import-read");
  return select;
}

/** @type {(sheet: Sheet, row: Row, at: number, answer: Answer) => HTMLElement} */
function cell(sheet, row, at, answer) {
  const original = row.cells[at] ?? "";
  const key = `${row.key}:${at}`;
  const corrected = sheet.answers.corrections?.[key];
  const [text, fate] = [corrected ?? original, row.fates[at]];
  const isEditable = sheet.use && row.number > sheet.headerRow && EDITABLE.includes(fate);
  const isMarked = text || fate === "bad" || fate === "corrected";
  const element = h("td", { "data-fate": isMarked && fate, title: text && `${text}\n${fates()[fate]}` }, text);
  if (!isEditable) return element;
  const edit = () => {
    const send = () => {
      if ("stale" in input.dataset || input.value === (input.dataset.sent ?? text)) return;
      input.dataset.sent = input.value;
      const others = Object.entries(sheet.answers.corrections ?? {}).filter(([each]) => each !== key);
      const own = input.value.trim() === original ? [] : [[key, input.value.trim()]];
      answer({ ...sheet.answers, corrections: Object.fromEntries([...others, ...own]) });
    };
    const label = t("Cell {cell}", { cell: `${letters(at)}${row.number}` });
    const input = h("input", { id: `import-cell:${row.number}:${at}`, value: text, "aria-label": label });
    input.onblur = send;
    input.addEventListener("keydown", (/** @type {KeyboardEvent} */ event) => event.key === "Enter" && send());
    fill(element, input);
    return input;
  };
  element.id = `import-at:${row.number}:${at}`;
  element.classList.add("import-editable");
  element.onclick = () => element.querySelector("input") || edit().select();
  if (fate === "bad" && sheet.columns[at]?.field) edit();
  return element;
}

/** @param {Sheet} sheet */
function footText({ use, items, pieces, total, unit, unstated }) {
  if (!use) return t("This sheet is not read.");
  const sum = total?.toLocaleString(language, { maximumFractionDigits: 1 });
  const parts = [
    plural("{n} row", "{n} rows", items),
    pieces !== undefined && plural("{n} piece", "{n} pieces", pieces),
    sum && t("{total} {unit} as listed", { total: sum, unit: unit ?? "" }),
    unstated && plural("{n} row gives no figure", "{n} rows give no figure", unstated),
  ];
  return parts.filter(Boolean).join(" · ");
}

/** @param {Sheet} sheet */
function legend({ rows }) {
  const present = new Set(rows.flatMap(({ cells, fates }) => fates.filter((_, at) => cells[at])));
  const shown = Object.entries(fates()).filter(([fate]) => present.has(fate) && fate !== "header");
  return h(
    "span.import-legend",
    null,
    shown.map(([fate, text]) => h("span", { "data-fate": fate }, text)),
  );
}

// A list of flat items as a spreadsheet: its tools, its cells, and a line about the active one.

import { dialog } from "../dialogs.js";
import { button, fill, h, prose } from "../dom.js";
import { helpText } from "../fields.js";
import { hints, message, problemsAt, watch } from "../hints.js";
import { plural, t } from "../language.js";
import { layout } from "../layout.js";
import { offers } from "../parts/rows.js";
import { importSchedule } from "../schedules.js";
import { catalogue } from "../standards.js";
import { gainedColumns } from "./columns.js";
import { Gestures } from "./gestures.js";
import { Sheet } from "./sheet.js";
import { ROWS_IN_SIGHT, Table } from "./table.js";

/** @typedef {import("../standards.js").Field} Field */

const TITLE_ROWS = 10;

/** @type {(field: Field, path: import("../draft.js").Path) => {add: () => void, content: unknown}} */
export function grid(field, path) {
  const sheet = new Sheet(field, path);
  const { view, pointer } = sheet;
  const table = new Table(sheet);
  const gestures = new Gestures(table, paint, (rows, text) => {
    const isTable = field.imports && hasHeadings(field, rows);
    const asCells = () => {
      sheet.paste(rows);
      paint();
    };
    if (isTable) importSchedule(field, path, text, asCells);
    return isTable;
  });
  const tools = toolsOf(gestures);
  const about = h("div.about", { id: `about:${pointer}` });
  const offered = h("div", { role: "status" });
  const frame = h("div.sheet-frame", null, tools.element, table.scroller, offered, about);

  function paint() {
    frame.hidden = !sheet.items.length && !view.isOpen;
    if (frame.hidden) return;
    table.paint();
    tools.paint();
    fill(about, aboutActiveCell(sheet));
  }

  /** Updates the library's offers only if they changed: a button replaced under the mouse would lose its click. */
  function showOffers() {
    const fresh = h("div", null, offers(sheet));
    if (fresh.textContent !== offered.textContent) fill(offered, [...fresh.children]);
  }

  let isPlaced = false;
  watch(() => {
    // No cell may move from under an open editor.
    if (!gestures.isEditing) sheet.update();
    paint();
    if (field.parts) showOffers();
    if (!isPlaced && (view.scroll.top || view.scroll.left)) table.scroller.scrollTo(view.scroll);
    isPlaced = true;
  });

  /** @param {string[]} within An item's index and a field's key, as far as they are given. */
  function land([index, key]) {
    view.isOpen = true;
    if (index === undefined) return gestures.goTo(view.active);
    if (key) gainedColumns(field).add(key);
    if (Number(index) < sheet.items.length && !sheet.rows.includes(Number(index))) view.filter = "";
    sheet.update();
    sheet.arrange();
    const row = sheet.rows.indexOf(Number(index));
    gestures.goTo({ row: row < 0 ? sheet.rows.length : row, column: sheet.columnOf(key) });
  }
  layout.landings.set(pointer, land);

  return { add: () => land([`${sheet.items.length}`]), content: frame };
}

/**
 * Whether pasted rows come with headings. Such rows go by those, and not by where they are pasted.
 * @type {(field: Field, rows: string[][]) => boolean}
 */
function hasHeadings(field, rows) {
  const loose = (/** @type {string} */ text) =>
    text
      .replace(/[[(].*/, "")
      .replace(/[^\p{L}\p{N}]/gu, "")
      .toLowerCase();
  const names = new Set([...catalogue.headers, ...field.fields.flatMap(({ key, label }) => [key, label].map(loose))]);
  const isNumber = (text = "") => /^\s*[-+]?[\d.,]+\s*\D{0,4}$/.test(text);
  // In any language, headings are words above numbers. A title may stand above them.
  return rows.slice(0, Math.min(TITLE_ROWS, rows.length - 1)).some((row, index) => {
    const below = rows.slice(index + 1);
    const headsNumbers = (/** @type {string} */ text, /** @type {number} */ at) =>
      /\p{L}/u.test(text) && 2 * below.filter((each) => isNumber(each[at])).length > below.length;
    const areWords =
      !row.some((text) => isNumber(text) || /^\W?\p{L}{1,3}\d+$/u.test(text)) &&
      row.filter((text) => text.trim()).length > 1;
    const isFirst = !rows
      .slice(0, index)
      .some((above) => above.some((text, at) => isNumber(text) && headsNumbers(row[at] ?? "", at)));
    return (
      (areWords && row.filter((text) => names.has(loose(text))).length >= 2) ||
      (areWords && isFirst && row.some(headsNumbers))
    );
  });
}

/** @param {Sheet} sheet */
function aboutActiveCell(sheet) {
  const { active } = sheet.view;
  const field = sheet.columns[active.column];
  const problems = [sheet.pointerAt(active), `${sheet.pointer}/${sheet.rows[active.row]}`].flatMap(problemsAt);
  if (problems.length) return h("div.messages", null, problems.map(message));
  if (!field)
    return h("p.help", null, t("Calculated. Click it or press Enter to see why. ≈ marks what rests on an estimate."));
  return h("p.help", null, h("b", null, field.label), ": ", helpText(field));
}

/** @param {Gestures} gestures */
function toolsOf(gestures) {
  const { sheet, paint } = gestures;
  const { view, field, pointer } = sheet;
  /** @type {(text: string, keys: string, action: () => void) => HTMLButtonElement} */
  const tool = (text, keys, action) => {
    const act = () => {
      action();
      if (gestures.table.element.isConnected) gestures.goTo(view.active, view.far);
    };
    return button(".quiet", text, act, { title: keys });
  };
  const fillDown = tool(t("Fill down"), t("Ctrl+D"), () => sheet.fillDown());
  const sort = tool(t("Sort"), t("By the active column. Or click a heading."), () =>
    sheet.cycleSort(view.active.column),
  );
  const remove = tool(t("Remove rows"), t("Ctrl+Delete"), () => sheet.removeRows());
  const count = h("span.help");
  const search = h("input", {
    type: "search",
    id: `find:${pointer}`,
    placeholder: t("Find"),
    "aria-label": t("Find in {list}", { list: field.label }),
    "data-own-undo": true,
    oninput() {
      view.filter = search.value;
      sheet.arrange();
      sheet.select({ ...view.active, row: 0 });
      view.scroll.top = gestures.table.scroller.scrollTop = 0;
      paint();
    },
  });
  const addColumn = () => {
    const spare = field.fields.filter((each) => !each.ignored && sheet.columnOf(each.key) < 0);
    const choices = spare.map(({ key, label, says }) =>
      button(".example", [h("b", null, label), h("span.help", null, prose(says))], () => {
        offer.close();
        gainedColumns(field).add(key);
        sheet.update();
        gestures.goTo({ ...view.active, column: sheet.columnOf(key) });
      }),
    );
    const offer = dialog(t("Add a column to {list}", { list: field.label }), h("div.examples", null, choices));
  };
  const adder = button(".quiet.add", t("Column"), addColumn, {
    "aria-label": t("Add a column to {list}", { list: field.label }),
  });

  return {
    element: h("div.inline.sheet-tools", null, search, count, fillDown, sort, remove, adder),
    paint() {
      const [shown, all] = [sheet.rows.length, sheet.items.length];
      const errors = hints.errorsWithin.get(pointer);
      if (search.value !== view.filter) search.value = view.filter;
      search.hidden = all < ROWS_IN_SIGHT && !view.filter && document.activeElement !== search;
      fill(
        count,
        shown < all
          ? plural("{shown} of {n} row", "{shown} of {n} rows", all, { shown })
          : plural("{n} row", "{n} rows", all),
        errors && h("span.error", null, plural("{n} error", "{n} errors", errors)),
      );
      fillDown.disabled = !shown;
      sort.disabled = all < 2;
      remove.disabled = !sheet.selectedRows.length;
      adder.hidden = field.fields.every((each) => each.ignored || sheet.columnOf(each.key) >= 0);
    },
  };
}

// The box in which one cell is typed. The design changes when it closes, or when the page goes out of sight.

import { h } from "../dom.js";
import { draft } from "../draft.js";
import { namesFor } from "../fields.js";
import { allParts } from "../parts/library.js";
import { answersOf } from "./cells.js";

/** @type {{keep: () => void, close: () => void} | null} */
let open = null;

/** What is typed so far goes into the design, and the cell stays open. */
export const keepOpenCell = () => open?.keep();
export const closeOpenCell = () => open?.close();

/**
 * @param {import("./table.js").Table} table
 * @param {boolean} isReplacing What is typed takes the cell's place, and the side arrows lead on.
 * @param {(event: KeyboardEvent) => void} moveOn Is handed the key that closed it.
 * @param {() => void} onClosed
 */
export function openEditor(table, isReplacing, moveOn, onClosed) {
  const { sheet, scroller } = table;
  const cell = sheet.view.active;
  const field = sheet.columns[cell.column];
  const index = sheet.rows[cell.row];
  const path = [...sheet.path, index, field.key];
  const answers = field.refersTo ? namesFor(field.refersTo, path) : answersOf(field).map(([, wording]) => wording);
  const offers = field.key === sheet.field.parts?.number ? allParts().map(({ number }) => number) : answers;
  const list =
    offers.length > 0 &&
    h(
      "datalist",
      { id: "cell-offers" },
      offers.map((value) => h("option", { value })),
    );
  /** @type {HTMLInputElement} */
  const input = h("input.editor", {
    "aria-label": field.label,
    "data-own-undo": true,
    autocomplete: "off",
    spellcheck: "false",
    list: list?.id,
  });
  input.value = sheet.text(index, cell.column);
  const before = input.value;
  const { design } = draft;
  let [isOpen, written] = [true, before];
  open = { keep: () => write(input.value), close: () => close(true) };

  /** @param {string} text */
  function write(text) {
    if (text === written || draft.design !== design) return;
    written = text;
    sheet.write(cell, [[text]]);
  }

  /** @param {boolean} keeps */
  function close(keeps) {
    if (!isOpen) return;
    [isOpen, open] = [false, null];
    if (document.activeElement === input) table.element.focus({ preventScroll: true });
    input.remove();
    if (list) list.remove();
    write(keeps ? input.value : before);
    onClosed();
  }

  // It stays open while its user looks something up in another window.
  input.addEventListener("blur", () => document.activeElement === input || close(true));
  input.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    const leads = [
      "Enter",
      "Tab",
      ...(list ? [] : ["ArrowUp", "ArrowDown"]),
      ...(isReplacing ? ["ArrowLeft", "ArrowRight"] : []),
    ];
    if (event.key === "Escape") close(false);
    else if (leads.includes(event.key)) {
      close(true);
      moveOn(event);
    }
  });

  table.bringInSight(cell);
  const [box, frame] = [table.cellAt(cell) ?? scroller, scroller].map((each) => each.getBoundingClientRect());
  Object.assign(input.style, {
    top: `${box.top - frame.top + scroller.scrollTop - scroller.clientTop}px`,
    left: `${box.left - frame.left + scroller.scrollLeft - scroller.clientLeft}px`,
    width: `${Math.max(box.width, list ? 110 : 0)}px`,
  });
  scroller.append(input, list || "");
  input.focus({ preventScroll: true });
  if (isReplacing) input.select();
}

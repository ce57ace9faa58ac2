// A spreadsheet's keys, mouse and clipboard.

import { shortcutOf } from "../shortcuts.js";
import { copyRows, rowsOf } from "./clipboard.js";
import { openEditor } from "./editor.js";
import { ROWS_IN_SIGHT } from "./table.js";

/** @typedef {import("./sheet.js").Cell} Cell */

/** @type {WeakMap<Element, Gestures>} */
const byTable = new WeakMap();

// Where the focus is on nothing editable, browsers differ on which element hears of the clipboard.
for (const kind of /** @type {const} */ (["copy", "cut", "paste"])) {
  document.addEventListener(kind, (event) => {
    const gestures = document.activeElement && byTable.get(document.activeElement);
    if (!gestures || !event.clipboardData) return;
    event.preventDefault();
    gestures[kind](event.clipboardData);
  });
}

export class Gestures {
  isEditing = false;
  /** Tab goes from cell to cell only once the grid is in use, so that it can be tabbed past. */
  isInUse = false;
  isDragging = false;
  /** @type {number | null} The column that Enter returns to, after a row has been tabbed through. */
  firstColumn = null;

  /**
   * @param {import("./table.js").Table} table
   * @param {() => void} paint
   * @param {(rows: string[][], text: string) => boolean} handOver Tells whether it took pasted rows elsewhere.
   */
  constructor(table, paint, handOver) {
    this.table = table;
    this.sheet = table.sheet;
    this.paint = paint;
    this.handOver = handOver;
    const { element } = table;
    byTable.set(element, this);
    element.addEventListener("keydown", (event) => this.press(event));
    // An explanation hands the focus back to the cell that opened it.
    element.addEventListener("focusin", () => element.focus({ preventScroll: true }));
    element.addEventListener("mousedown", (event) => this.point(event));
    element.addEventListener("mouseover", (event) => this.drag(event));
    element.addEventListener(
      "dblclick",
      ({ target }) => target instanceof HTMLElement && target.matches("td") && this.edit(false),
    );
    element.addEventListener("blur", ({ relatedTarget }) => {
      this.isInUse &&= relatedTarget instanceof Node && table.scroller.contains(relatedTarget);
    });
  }

  /** @type {(active: Cell, far?: Cell) => void} */
  goTo(active, far) {
    this.sheet.select(active, far);
    this.paint();
    this.table.element.focus({ preventScroll: true });
    this.isInUse = true;
    this.table.bringInSight(this.sheet.view.far);
  }

  /** @param {boolean} isReplacing */
  edit(isReplacing) {
    const { active } = this.sheet.view;
    if (!this.sheet.columns[active.column]) return;
    this.sheet.select(active);
    this.isEditing = this.isInUse = true;
    const onClosed = () => {
      this.isEditing = false;
    };
    openEditor(this.table, isReplacing, (event) => this.move(event), onClosed);
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const { sheet } = this;
    const { key, shiftKey } = event;
    const { active } = sheet.view;
    const letter = shortcutOf(event);
    const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey;
    const isAlt = event.altKey && !event.ctrlKey;
    const lastInput = sheet.columns.length - 1;
    if (letter === "d") sheet.fillDown();
    else if (letter === "a") sheet.select({ row: 0, column: 0 }, { row: sheet.rows.length - 1, column: lastInput });
    else if (key === " " && shiftKey) sheet.select({ ...active, column: 0 }, { ...sheet.view.far, column: lastInput });
    else if (key === " " && isCommand)
      sheet.select({ ...active, row: 0 }, { ...sheet.view.far, row: sheet.rows.length - 1 });
    else if (key === "Delete" && isCommand) sheet.removeRows();
    else if (key === "Delete" || key === "Backspace") sheet.fillSelection(() => "");
    else if (key === "F2") this.edit(false);
    else if (key === "Escape") this.isInUse = false;
    else if (key === "Enter" && active.column > lastInput) this.table.cellAt(active)?.click();
    // The key itself goes on to the editor, which has the focus by then.
    else if (!isCommand && !isAlt && ([...key].length === 1 || key === "Dead" || key === "Process"))
      return this.edit(true);
    else return this.move(event);
    event.preventDefault();
    this.paint();
  }

  /** @param {KeyboardEvent} event */
  move(event) {
    if (event.altKey) return;
    const { rows, view, lastColumn } = this.sheet;
    const isStep = event.key === "Tab" || event.key === "Enter";
    const extend = event.shiftKey && !isStep;
    const { row, column } = extend ? view.far : view.active;
    const isFar = event.ctrlKey || event.metaKey;
    const end = Math.max(row, rows.length - 1);
    /** @type {Record<string, () => Partial<Cell> | undefined>} */
    const moves = {
      ArrowUp: () => ({ row: isFar ? 0 : row - 1 }),
      ArrowDown: () => ({ row: isFar ? end : row + 1 }),
      ArrowLeft: () => ({ column: isFar ? 0 : column - 1 }),
      ArrowRight: () => ({ column: isFar ? lastColumn : column + 1 }),
      PageUp: () => ({ row: row - ROWS_IN_SIGHT }),
      PageDown: () => ({ row: row + ROWS_IN_SIGHT }),
      Home: () => ({ row: isFar ? 0 : row, column: 0 }),
      End: () => ({ row: isFar ? end : row, column: lastColumn }),
      Enter: () => ({ row: row + (event.shiftKey ? -1 : 1), column: this.firstColumn ?? column }),
      Tab: () => (this.isInUse ? this.beside(event.shiftKey ? -1 : 1) : undefined),
    };
    const to = moves[event.key]?.();
    if (!to) return;
    event.preventDefault();
    const cell = { row, column, ...to };
    this.firstColumn = event.key === "Tab" && cell.row === row ? (this.firstColumn ?? column) : null;
    this.goTo(extend ? view.active : cell, cell);
  }

  /**
   * The next or the last cell that can be typed in. There is none beyond the grid's ends.
   * @param {number} step
   */
  beside(step) {
    const { view, columns, rows } = this.sheet;
    const width = columns.length;
    const place = view.active.row * width + Math.min(view.active.column + step, step > 0 ? width : width - 1);
    return place >= 0 && place < (rows.length + 1) * width
      ? { row: Math.floor(place / width), column: place % width }
      : undefined;
  }

  /** @param {MouseEvent} event */
  point(event) {
    const cell = this.table.cellOf(event.target);
    if (!cell || event.button) return;
    event.preventDefault();
    // This closes any editor, before the selection moves.
    this.table.element.focus({ preventScroll: true });
    this.isInUse = true;
    this.isDragging = cell.row >= 0;
    this.firstColumn = null;
    if (cell.row >= 0) this.selectTo(cell, event.shiftKey);
    else if (cell.column >= 0) this.sheet.cycleSort(cell.column);
    this.paint();
  }

  /** @param {MouseEvent} event */
  drag(event) {
    this.isDragging &&= event.buttons === 1;
    const cell = this.isDragging && this.table.cellOf(event.target);
    if (!cell || cell.row < 0) return;
    this.selectTo(cell, true);
    this.paint();
  }

  /**
   * Selects a cell, or extends the selection to it. A row's number selects the whole row.
   * @type {(cell: Cell, extend: boolean) => void}
   */
  selectTo(cell, extend) {
    const from = extend ? this.sheet.view.active : cell;
    if (cell.column >= 0) this.sheet.select(from, cell);
    else this.sheet.select({ ...from, column: 0 }, { ...cell, column: this.sheet.columns.length - 1 });
  }

  /** @param {DataTransfer} clipboard */
  copy(clipboard) {
    copyRows(clipboard, this.sheet.copied());
  }

  /** @param {DataTransfer} clipboard */
  cut(clipboard) {
    this.copy(clipboard);
    this.sheet.fillSelection(() => "");
  }

  /** @param {DataTransfer} clipboard */
  paste(clipboard) {
    const text = clipboard.getData("text/plain");
    const rows = rowsOf(text);
    if (!text || this.handOver(rows, text)) return;
    this.sheet.paste(rows);
    this.paint();
  }
}

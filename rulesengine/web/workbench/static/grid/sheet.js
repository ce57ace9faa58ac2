// A grid's cells, its selection, and what can be done to them.
// A `row` is a place on the screen, and an `index` a place in the design. Sorting and finding change only
// which index stands in which row, so an error or a result never parts from its item.

import { notify } from "../dialogs.js";
import { amend, get, isBlank, isGroup, itemsAt, pointerOf, put, reshape } from "../draft.js";
import { withPart } from "../fields.js";
import { hints } from "../hints.js";
import { plural, t } from "../language.js";
import { layout } from "../layout.js";
import { rememberTyped } from "../parts/rows.js";
import { typicalColumns } from "../typical.js";
import { cellText, cellValue } from "./cells.js";
import { columnsOf } from "./columns.js";

/**
 * @typedef {import("../standards.js").Field} Field
 * @typedef {{row: number, column: number}} Cell
 * @typedef {object} View What outlasts a rebuilding of the form.
 * @property {number[]} order Every index, as last sorted.
 * @property {{key: string | number, sign: number, isPending: boolean} | null} sort By an input's key or a result's place.
 * @property {string} filter
 * @property {Cell} active
 * @property {Cell} far The selection's other corner.
 * @property {{top: number, left: number}} scroll
 * @property {boolean} isOpen It shows although it is empty.
 */

const collator = new Intl.Collator(undefined, { numeric: true });

/** @type {(from: number, to: number) => number[]} */
export const span = (from, to) => Array.from({ length: Math.max(0, to - from + 1) }, (_, step) => from + step);

export class Sheet {
  /** @type {number[]} The index in each row. One more row follows, for a new item. */
  rows = [];
  /** @type {Field[]} The results' columns follow these. */
  columns = [];
  /** @type {number[]} For each column, the characters of its longest cell. */
  longest = [];

  /**
   * @param {Field} field
   * @param {import("../draft.js").Path} path
   */
  constructor(field, path) {
    this.field = field;
    this.path = path;
    this.pointer = pointerOf(path);
    const [active, scroll] = [
      { row: 0, column: 0 },
      { top: 0, left: 0 },
    ];
    /** @type {View} */
    this.view = layout.grids.get(this.pointer) ?? {
      order: [],
      sort: null,
      filter: "",
      active,
      far: active,
      scroll,
      isOpen: Boolean(typicalColumns(path)),
    };
    layout.grids.set(this.pointer, this.view);
    if (this.view.order.length !== this.items.length) this.unsort();
    this.columns = columnsOf(field, path);
    this.arrange();
  }

  get items() {
    return itemsAt(this.path);
  }

  get lastColumn() {
    return this.columns.length + this.field.results.length - 1;
  }

  get selection() {
    const { active, far } = this.view;
    const [top, bottom] = [active.row, far.row].sort((a, b) => a - b);
    const [left, right] = [active.column, far.column].sort((a, b) => a - b);
    return { top, bottom, left, right };
  }

  /** The selected rows that hold an item. */
  get selectedRows() {
    return span(this.selection.top, Math.min(this.selection.bottom, this.rows.length - 1));
  }

  /** The selected columns that can be written to. */
  get selectedColumns() {
    return span(this.selection.left, Math.min(this.selection.right, this.columns.length - 1));
  }

  /** @type {(active: Cell, far?: Cell) => void} */
  select(active, far = active) {
    [this.view.active, this.view.far] = [active, far].map(({ row, column }) => ({
      row: Math.max(0, Math.min(row, this.rows.length)),
      column: Math.max(0, Math.min(column, this.lastColumn)),
    }));
  }

  /** @type {(column: number) => string | number} */
  keyOf(column) {
    return this.columns[column]?.key ?? column - this.columns.length;
  }

  /** @type {(key: string | number) => number} */
  columnOf(key) {
    return typeof key === "number" ? this.columns.length + key : this.columns.findIndex((each) => each.key === key);
  }

  /** @type {(cell: Cell) => string} */
  pointerAt({ row, column }) {
    return `${this.pointer}/${this.rows[row] ?? this.items.length}/${this.columns[column]?.key ?? ""}`;
  }

  /** @type {(index: number | undefined, column: number) => import("../hints.js").Figure | null | undefined} */
  figure(index, column) {
    return hints.results[`${this.pointer}/${index}`]?.values[column - this.columns.length];
  }

  /** @type {(index: number | undefined, column: number) => string} */
  text(index, column) {
    if (index === undefined) return "";
    const [item, field] = [this.items[index], this.columns[column]];
    if (!field) return this.figure(index, column)?.text ?? "";
    if (!isGroup(item)) return column || item == null ? "" : JSON.stringify(item);
    return cellText(field, Object.hasOwn(item, field.key) ? item[field.key] : undefined);
  }

  /** Takes in new columns, and the numbers that a sort was waiting for. The selection stays with its cells. */
  update() {
    const { active, far, sort } = this.view;
    const keys = [active, far].map(({ column }) => this.keyOf(column));
    this.columns = columnsOf(this.field, this.path);
    this.longest = span(0, this.lastColumn).map((column) =>
      this.view.order.reduce((most, index) => Math.max(most, this.text(index, column).length), 0),
    );
    const [one, other] = keys.map((key) => this.columnOf(key));
    this.select({ ...active, column: one }, { ...far, column: other });
    if (sort?.isPending && hints.isCurrent) this.sortBy(sort.key, sort.sign);
  }

  arrange() {
    const wanted = this.view.filter.trim().toLowerCase();
    const has = (/** @type {number} */ index) =>
      this.columns.some((_, column) => this.text(index, column).toLowerCase().includes(wanted));
    this.rows = this.view.order.filter((index) => !wanted || has(index));
    this.select(this.view.active, this.view.far);
  }

  unsort() {
    this.view.order = [...this.items.keys()];
    this.view.sort = null;
  }

  /**
   * Sorts by a column: rising, then falling, then as the design has the rows.
   * @param {number} column
   */
  cycleSort(column) {
    const key = this.keyOf(column);
    this.sortBy(key, this.view.sort?.key !== key ? 1 : this.view.sort.sign > 0 ? -1 : 0);
  }

  /**
   * Sorts the rows. Numbers go by the engine's reading, so 600 mm comes before 1.2 m. Empty cells come last.
   * @type {(key: string | number, sign: number) => void}
   */
  sortBy(key, sign) {
    const column = this.columnOf(key);
    const { active } = this.view;
    const held = this.rows[active.row];
    this.unsort();
    if (sign) {
      const values = this.view.order.map((index) => {
        const number =
          typeof key === "number"
            ? this.figure(index, column)?.number
            : hints.numbers[`${this.pointer}/${index}`]?.[key];
        const text = this.text(index, column);
        return { number: number ?? 0, text, rank: number != null ? 0 : text ? 1 : 2 };
      });
      this.view.order.sort((one, other) => {
        const [a, b] = [values[one], values[other]];
        return a.rank - b.rank || sign * (a.rank ? collator.compare(a.text, b.text) : a.number - b.number);
      });
      const isKnown = hints.isCurrent && `${this.pointer}/0` in hints.numbers;
      this.view.sort = { key, sign, isPending: !isKnown };
    }
    this.arrange();
    this.select({ ...active, row: held === undefined ? this.rows.length : this.rows.indexOf(held) });
  }

  /**
   * Writes rows of text from a cell on, as one step. Rows past the end become new items.
   * @type {(from: Cell, texts: string[][], message?: string) => void}
   */
  write(from, texts, message) {
    const change = () => {
      texts.forEach((line, step) => {
        const index = this.rows[from.row + step] ?? (line.every(isBlank) ? undefined : this.append());
        if (index === undefined) return;
        if (!isGroup(this.items[index])) this.items[index] = {};
        const row = /** @type {import("../draft.js").Group} */ (this.items[index]);
        const before = { ...row };
        line.forEach((text, across) => {
          const field = this.columns[from.column + across];
          const path = field && [...this.path, index, field.key];
          if (path) put(path, isBlank(text) ? undefined : withPart(get(path), "value", cellValue(field, text)));
        });
        if (this.field.parts) rememberTyped(this.field, row, before);
      });
    };
    amend(change, this.pointerAt(from), message);
  }

  append() {
    if (!this.items.length) put(this.path, []);
    const index = this.items.push({}) - 1;
    this.view.order.push(index);
    this.rows.push(index);
    return index;
  }

  /** @param {(column: number) => string} textFor */
  fillSelection(textFor) {
    const { top, left } = this.selection;
    const line = this.selectedColumns.map(textFor);
    if (line.length && this.selectedRows.length)
      this.write(
        { row: top, column: left },
        this.selectedRows.map(() => line),
      );
  }

  /** Copies the selection's first row down, or the row above into a single selected row. */
  fillDown() {
    const { top, bottom, left } = this.selection;
    const from = top === bottom ? top - 1 : top;
    const line = this.selectedColumns.map((column) => this.text(this.rows[from], column));
    const rows = top === bottom ? [top] : this.selectedRows.slice(1);
    if (from >= 0 && line.length && rows.length)
      this.write(
        { row: from + 1, column: left },
        rows.map(() => line),
      );
  }

  copied() {
    const { left, right } = this.selection;
    // Results of an earlier state of the design are not to be taken elsewhere.
    const columns = hints.isCurrent ? span(left, right) : this.selectedColumns;
    return this.selectedRows.map((row) => columns.map((column) => this.text(this.rows[row], column)));
  }

  /** @param {string[][]} texts */
  paste(texts) {
    const { top, left } = this.selection;
    const width = texts.reduce((most, line) => Math.max(most, line.findLastIndex((text) => !isBlank(text)) + 1), 1);
    const room = Math.max(0, this.columns.length - left);
    if (width > room) {
      const advice = t("Add columns or start further left. Rows with their headings go in by “Paste or upload”.");
      const cause = plural(
        "Nothing was pasted: {n} column does not fit here.",
        "Nothing was pasted: {n} columns do not fit here.",
        width,
      );
      return notify(`${cause} ${advice}`);
    }
    if (texts.length === 1 && texts[0].length === 1 && this.selectedRows.length)
      return this.fillSelection(() => texts[0][0]);
    const from = { row: top, column: left };
    this.write(from, texts, plural("Pasted {n} row.", "Pasted {n} rows.", texts.length));
    this.select(from, { row: Math.min(top + texts.length, this.rows.length) - 1, column: left + width - 1 });
  }

  removeRows() {
    const gone = new Set(this.selectedRows.map((row) => this.rows[row]));
    if (!gone.size) return;
    const kept = [...this.items.keys()].filter((index) => !gone.has(index));
    const moved = new Map(kept.map((index, position) => [index, position]));
    this.view.order = this.view.order.flatMap((index) => moved.get(index) ?? []);
    this.view.isOpen = true;
    this.select({ row: this.selection.top, column: this.view.active.column });
    layout.focusOn(this.pointer);
    const change = () => put(this.path, kept.length ? kept.map((index) => this.items[index]) : undefined);
    reshape(change, plural("Removed {n} row.", "Removed {n} rows.", gone.size));
  }
}

// Paints a sheet. Only the rows in sight are on the page, so that hundreds stay quick.

import { fill, h } from "../dom.js";
import { hints, problemsAt } from "../hints.js";
import { t } from "../language.js";
import { signOf, verdictWord } from "../verdicts.js";
import { cellText, isNumeric } from "./cells.js";
import { span } from "./sheet.js";

/**
 * @typedef {import("./sheet.js").Cell} Cell
 * @typedef {import("../standards.js").Field} Field
 */

export const ROWS_IN_SIGHT = 12;
const ROWS_BEYOND = 4;
// In pixels.
const ROW_HEIGHT = 28;
const HEAD_HEIGHT = 48;
const WIDTHS = { position: 42, name: 64, text: 100, choice: 72, number: 50, result: 74, letter: 6.5, digit: 7.6 };

/** @type {(element: Element, name: string, value: string | false | null | undefined) => void} */
function mark(element, name, value) {
  if (!value) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** @type {(element: Element, text: string) => void} */
function write(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** @type {(pointer: string) => "error" | "warning" | undefined} */
function troubleAt(pointer) {
  const problems = problemsAt(pointer);
  return problems.some((each) => !each.isWarning) ? "error" : problems.length ? "warning" : undefined;
}

/**
 * How a row is marked. One missing fact leaves many rows undecided, but only the row that lacks it is marked.
 * @param {string} pointer
 */
function findingAt(pointer) {
  if (hints.errorsWithin.has(pointer)) return "error";
  if (!hints.isCurrent) return null;
  const verdict = hints.results[pointer]?.verdict;
  return verdict && verdict !== "incomplete" ? verdict : hints.missingWithin.has(pointer) && "incomplete";
}

/** @type {(column: Field, list: Field) => number} */
const leastWidth = (column, list) =>
  column.key === list.namedBy || column.refersTo ? WIDTHS.name : isNumeric(column) ? WIDTHS.number : WIDTHS.choice;

export class Table {
  /** @type {Map<number, HTMLTableRowElement>} By row. */
  lines = new Map();
  heading = "";
  widths = h("colgroup");
  head = h("tr", { "aria-rowindex": 1 });
  body = h("tbody");
  /** @type {HTMLElement[]} They take the room of the rows above and below those on the page. */
  gaps = [0, 1].map(() => h("tbody.gap", { "aria-hidden": "true" }, h("tr", null, h("td"))));

  /** @param {import("./sheet.js").Sheet} sheet */
  constructor(sheet) {
    this.sheet = sheet;
    const attributes = {
      id: `grid:${sheet.pointer}`,
      role: "grid",
      tabindex: "0",
      "aria-label": sheet.field.label,
      "aria-multiselectable": "true",
      "aria-describedby": `about:${sheet.pointer}`,
    };
    /** @type {HTMLTableElement} */
    this.element = h(
      "table",
      attributes,
      this.widths,
      h("thead", null, this.head),
      this.gaps[0],
      this.body,
      this.gaps[1],
    );
    /** @type {HTMLElement} */
    this.scroller = h("div.cells", { onscroll: () => this.scrolled() }, this.element);
    this.scroller.style.setProperty("--row", `${ROW_HEIGHT}px`);
    this.scroller.style.setProperty("--head", `${HEAD_HEIGHT}px`);
    this.scroller.style.setProperty("--rows", `${ROWS_IN_SIGHT}`);
    this.scroller.style.setProperty("--position", `${WIDTHS.position}px`);
    new ResizeObserver(() => this.hideCutNumbers()).observe(this.scroller);
  }

  scrolled() {
    this.sheet.view.scroll = { top: this.scroller.scrollTop, left: this.scroller.scrollLeft };
    this.paint();
  }

  /** @type {(cell: Cell) => HTMLElement | undefined} */
  cellAt({ row, column }) {
    return this.lines.get(row)?.cells[column + 1];
  }

  /**
   * The row and column of the cell around `target`. The headings are row -1, and the row numbers column -1.
   * @type {(target: EventTarget | null) => Cell | undefined}
   */
  cellOf(target) {
    const cell = target instanceof Element ? target.closest("th, td") : null;
    const index = cell?.parentElement?.getAttribute("aria-rowindex");
    return index && cell instanceof HTMLTableCellElement
      ? { row: Number(index) - 2, column: cell.cellIndex - 1 }
      : undefined;
  }

  /** @param {Cell} cell */
  bringInSight(cell) {
    const { scroll } = this.sheet.view;
    scroll.top = Math.min(Math.max(scroll.top, (cell.row + 1 - ROWS_IN_SIGHT) * ROW_HEIGHT), cell.row * ROW_HEIGHT);
    this.paint();
    this.scroller.scrollTop = scroll.top;
    const element = this.cellAt(cell);
    this.keepClear(element);
    // A pinned cell is always in sight, and must not pull the others sideways.
    const { scrollLeft } = this.scroller;
    element?.scrollIntoView({ block: "nearest", inline: "nearest" });
    if (element?.matches(".result")) this.scroller.scrollLeft = scrollLeft;
  }

  /**
   * Scrolls a cell out from under the drawing that is pinned above the grid, which the browser overlooks.
   * @param {HTMLElement} [cell]
   */
  keepClear(cell) {
    const pinned = this.element.closest(".card")?.querySelector(".boxes")?.getBoundingClientRect().bottom ?? 0;
    const covered = pinned + HEAD_HEIGHT - (cell?.getBoundingClientRect().top ?? Infinity);
    if (covered > 0) window.scrollBy(0, -covered);
  }

  paint() {
    const { rows, view } = this.sheet;
    this.paintHead();
    const top = Math.min(Math.floor(view.scroll.top / ROW_HEIGHT), rows.length + 1 - ROWS_IN_SIGHT);
    const first = Math.max(0, top - ROWS_BEYOND);
    const last = Math.min(rows.length, Math.max(0, top) + ROWS_IN_SIGHT + ROWS_BEYOND);
    for (const [row, line] of this.lines) {
      if (row >= first && row <= last) continue;
      line.remove();
      this.lines.delete(row);
    }
    for (const row of span(first, last)) this.paintRow(row, this.lines.get(row) ?? this.addRow(row));
    [first, rows.length - last].forEach((count, side) => {
      this.gaps[side].hidden = !count;
      this.gaps[side].style.setProperty("--count", `${count}`);
    });
    mark(this.element, "aria-rowcount", `${rows.length + 2}`);
    mark(this.element, "aria-activedescendant", this.cellAt(view.active)?.id);
    this.hideCutNumbers();
  }

  /** Hides numbers that are partly out of sight. Half under a pinned column, 1250 would read as 125. */
  hideCutNumbers() {
    const { columns } = this.sheet;
    const [frame, ...boxes] = [this.scroller, ...this.head.cells].map((each) => each.getBoundingClientRect());
    if (!boxes.length) return;
    const [from, to] = [boxes[1].right, boxes[columns.length + 1]?.left ?? frame.right];
    for (const column of span(1, columns.length - 1).filter((each) => isNumeric(columns[each]))) {
      const { right } = boxes[column + 1];
      const left = right - this.sheet.longest[column] * WIDTHS.digit - 6;
      const side = right > to + 4 ? "right" : left < from && "left";
      for (const line of this.lines.values()) mark(line.cells[column + 1], "data-cut", side);
    }
  }

  /** @param {number} column */
  widthAt(column) {
    const field = this.sheet.columns[column];
    const longest = this.sheet.longest[column] ?? 0;
    const label = field?.label ?? this.sheet.field.results[column - this.sheet.columns.length];
    // A heading has two lines above its unit.
    const heading = Math.max(label.length / 2 + 1, ...label.split(" ").map((word) => word.length)) * WIDTHS.letter;
    const content = Math.min(longest * WIDTHS.digit, !field || isNumeric(field) ? Infinity : WIDTHS.text);
    return Math.max(
      field ? leastWidth(field, this.sheet.field) : WIDTHS.result,
      Math.ceil(Math.max(heading, content)) + 12,
    );
  }

  /** @param {number} first */
  widthFrom(first) {
    return span(first, this.sheet.lastColumn).reduce((sum, column) => sum + this.widthAt(column), 0);
  }

  /**
   * How a column's cells are set, and whether they stay in sight.
   * @type {(cell: HTMLElement, column: number) => HTMLElement}
   */
  styled(cell, column) {
    const field = this.sheet.columns[column];
    cell.classList.add(!field ? "result" : isNumeric(field) ? "numeric" : "text");
    if (!field) cell.style.right = `${this.widthFrom(column + 1)}px`;
    return cell;
  }

  paintHead() {
    const { columns, field, view } = this.sheet;
    const widths = [WIDTHS.position, ...span(0, this.sheet.lastColumn).map((column) => this.widthAt(column))];
    const heading = JSON.stringify([columns.map(({ key }) => key), widths]);
    if (heading !== this.heading) {
      this.heading = heading;
      this.lines.clear();
      fill(this.body);
      const pinned = this.widthFrom(columns.length);
      this.scroller.style.scrollPadding = `${HEAD_HEIGHT}px ${pinned}px 0 ${widths[0] + widths[1]}px`;
      fill(
        this.widths,
        widths.map((width) => h("col", { width })),
      );
      this.element.style.minWidth = `${widths.reduce((sum, width) => sum + width)}px`;
      const titles = [
        ...columns.map(({ label, unit, says }) =>
          h("th", { scope: "col", title: says }, label, unit && [" ", h("small", null, unit)]),
        ),
        ...field.results.map((label) => h("th", { scope: "col" }, label)),
      ];
      fill(
        this.head,
        h("th", { scope: "col" }, t("Row")),
        titles.map((title, column) => this.styled(title, column)),
      );
    }
    for (const column of span(0, this.sheet.lastColumn)) {
      const sort = view.sort?.key === this.sheet.keyOf(column) && view.sort;
      mark(this.head.cells[column + 1], "aria-sort", sort && (sort.sign > 0 ? "ascending" : "descending"));
    }
  }

  /** @param {number} row */
  addRow(row) {
    const cells = span(0, this.sheet.lastColumn).map((column) => {
      const isResult = column >= this.sheet.columns.length;
      const id = `${this.element.id}:${row}:${column}`;
      return this.styled(
        h("td", { id, role: "gridcell", "aria-readonly": isResult && "true", tabindex: isResult && "-1" }),
        column,
      );
    });
    const line = h("tr", { "aria-rowindex": row + 2 }, h("th", { scope: "row" }), cells);
    const below = Math.min(...[...this.lines.keys()].filter((other) => other > row));
    this.body.insertBefore(line, this.lines.get(below) ?? null);
    this.lines.set(row, line);
    return line;
  }

  /** @type {(row: number, line: HTMLTableRowElement) => void} */
  paintRow(row, line) {
    const { sheet } = this;
    const { top, bottom, left, right } = sheet.selection;
    const index = sheet.rows[row];
    const isNew = index === undefined;
    const own = `${sheet.pointer}/${index}`;
    const result = hints.results[own];
    const verdict = findingAt(own);
    const [position, ...cells] = line.cells;
    write(position, isNew ? "+" : `${index + 1}`);
    mark(position, "aria-label", isNew ? t("New row") : verdict && `${index + 1}: ${verdictWord(verdict)}`);
    mark(position, "title", verdict && verdictWord(verdict));
    mark(position, "data-sign", verdict && signOf(verdict));
    mark(line, "data-kind", verdict);
    cells.forEach((cell, column) => {
      const field = sheet.columns[column];
      const text = sheet.text(index, column);
      write(cell, text);
      mark(cell, "aria-selected", String(row >= top && row <= bottom && column >= left && column <= right));
      cell.classList.toggle("active", row === sheet.view.active.row && column === sheet.view.active.column);
      if (!field) {
        mark(cell, "data-step", sheet.figure(index, column)?.step);
        mark(cell, "title", text && (result?.isEstimated ? t("Estimated. Click to see why.") : t("Show why")));
        cell.classList.toggle("estimated", Boolean(text && result?.isEstimated));
        return;
      }
      const pointer = `${own}/${field.key}`;
      const trouble = troubleAt(pointer);
      const isNeeded = !text && hints.missing.has(pointer);
      mark(cell, "data-pointer", !isNew && pointer);
      mark(cell, "data-trouble", trouble ?? (isNeeded && "needed"));
      mark(cell, "data-empty", !text && (isNeeded ? t("needed") : !isNew && cellDefault(field)));
      mark(cell, "aria-invalid", trouble === "error" && "true");
      mark(cell, "title", problemsAt(pointer)[0]?.cause ?? (text.length > 8 && text));
    });
  }
}

/** @type {(field: Field) => string} */
const cellDefault = (field) => cellText(field, field.default);

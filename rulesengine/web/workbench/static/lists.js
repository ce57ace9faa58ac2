// A list: a grid if its items are flat, and otherwise one item at a time.

import { chooser } from "./chooser.js";
import { button, fill, h, why } from "./dom.js";
import { get, isBlank, pointerOf } from "./draft.js";
import { rawField } from "./fields.js";
import { frontView } from "./front.js";
import { grid } from "./grid/grid.js";
import { isInput } from "./groups.js";
import { hints, messages, watch } from "./hints.js";
import { t } from "./language.js";
import { importSchedule } from "./schedules.js";

/** @typedef {import("./standards.js").Field} Field */

/** @type {(field: Field) => boolean} */
const fitsCell = (field) => isInput(field) && field.form !== "choices" && !field.vouched && !field.needsEvidence;

/**
 * @param {Field} field
 * @param {import("./draft.js").Path} path
 * @param {(tools: unknown, ...content: unknown[]) => HTMLElement} frame Puts the list under its heading.
 */
export function listBlock(field, path, frame) {
  const pointer = pointerOf(path);
  const stored = get(path);
  if (!isBlank(stored) && !Array.isArray(stored)) return frame(null, rawField(field.label, path));
  const isFlat = field.fields.every(fitsCell) && !field.size.width;
  const { add, content } = (isFlat ? grid : chooser)(field, path);
  const importing = { id: `import:${pointer}`, "aria-label": t("Paste or upload: {list}", { list: field.label }) };
  const tools = [
    button(".add", t("Add {item}", { item: field.item }), add, { id: `add:${pointer}` }),
    field.imports && button("", t("Paste or upload"), () => importSchedule(field, path), importing),
  ];
  return frame(
    tools,
    messages(pointer),
    content,
    field.parts && sums(path.slice(0, -1)),
    isFlat && frontView(field, path),
  );
}

/**
 * The totals of the item that holds the list, which are often more than the sum of its rows.
 * @param {import("./draft.js").Path} holder
 */
function sums(holder) {
  const line = h("p.inline.sums");
  watch(() => {
    const figures = hints.results[pointerOf(holder)]?.sums ?? [];
    const focused = [...line.querySelectorAll("button")].findIndex((each) => each.matches(":focus"));
    fill(
      line,
      figures.map(({ label, text, step }) => h("span", null, `${label} `, why(".link", text, step))),
    );
    line.querySelectorAll("button")[focused]?.focus();
  });
  return line;
}

// Which columns a list has.

import { get, isBlank, isGroup, itemsAt, pointerOf } from "../draft.js";
import { hints } from "../hints.js";
import { layout } from "../layout.js";
import { typicalColumns } from "../typical.js";

/**
 * @typedef {import("../standards.js").Field} Field
 * @typedef {import("../draft.js").Path} Path
 */

/**
 * The keys of the columns that the list has gained. One that is emptied stays.
 * @param {Field} field
 */
export function gainedColumns(field) {
  const keys = layout.columns.get(field) ?? new Set();
  layout.columns.set(field, keys);
  return keys;
}

/**
 * The items of this list and of the same list in every other outer item, such as all sections' devices.
 * @param {Path} path
 */
function itemsOfSameLists(path) {
  let found = [get([])];
  for (const key of [...path, 0]) {
    found = found.flatMap((held) => (typeof key === "number" ? (Array.isArray(held) ? held : []) : [held?.[key]]));
  }
  return found.filter(isGroup);
}

/**
 * The pack's columns, and among them every one that has a value or wants one. Lists of one kind have the
 * same, so that rows can be copied between them.
 * @type {(field: Field, path: Path) => Field[]}
 */
export function columnsOf(field, path) {
  const keys = gainedColumns(field);
  const known = new Map(field.fields.map((each) => [each.key, each]));
  for (const item of itemsOfSameLists(path)) {
    for (const key in item) if (!keys.has(key) && known.has(key) && !isBlank(item[key])) keys.add(key);
  }
  const within = `${pointerOf(path)}/`;
  for (const pointer of [...hints.missing, ...hints.asked, ...hints.problems.keys()]) {
    if (pointer.startsWith(within)) keys.add(pointer.split("/")[path.length + 1]);
  }
  const usual = field.fields.filter((each) => each.everyday && !each.ignored).map((each) => each.key);
  const ordered = [
    ...new Set([field.namedBy, ...(typicalColumns(path) ?? (field.columns.length ? field.columns : usual))]),
  ];
  // The columns of a kind of board stay together, and so in sight.
  if (typicalColumns(path)) ordered.push(...[...keys].filter((key) => !ordered.includes(key)));
  let before = field.namedBy;
  for (const key of known.keys()) {
    if (keys.has(key) && !ordered.includes(key)) ordered.splice(ordered.indexOf(before) + 1, 0, key);
    if (ordered.includes(key)) before = key;
  }
  // What the pack does not know is shown too, so that it can be cleared.
  const own = new Set(itemsAt(path).filter(isGroup).flatMap(Object.keys));
  const strays = [...own].filter((key) => !known.has(key) && key !== "$origin");
  const columns = [
    ...ordered.flatMap((key) => known.get(key) ?? []),
    ...strays.map((key) => /** @type {Field} */ ({ key, label: key, form: "text" })),
  ];
  return columns.length ? columns : field.fields.slice(0, 1);
}

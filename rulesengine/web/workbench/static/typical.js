// The values that a kind of board fills in. Each stays marked until the user changes it or vouches for it.

import { dialog } from "./dialogs.js";
import { button, h } from "./dom.js";
import { draft, get, isGroup, reshape } from "./draft.js";
import { cellText } from "./grid/cells.js";
import { t } from "./language.js";
import { blankDesign, draftForm, formOf, translated } from "./standards.js";

/**
 * @typedef {import("./standards.js").Field} Field
 * @typedef {import("./draft.js").Path} Path
 * @typedef {{pointer: string, label: string, text: string}} Typical
 */

/** @type {(path: Path) => string} */
const withoutPositions = (path) => path.filter((key) => typeof key === "string").join(".");

/** @type {(path: Path) => unknown} */
const typicalValue = (path) => structuredClone(draft.template?.fills[withoutPositions(path)]);

/** @type {(path: Path) => string[] | undefined} */
export const typicalColumns = (path) => draft.template?.columns[withoutPositions(path)];

/**
 * Points a question for a lump sum at the list of devices, where the kind of board asks for that instead.
 * @param {import("./hints.js").View} view
 */
export function redirectQuestions({ missing = [], summary }) {
  for (const place of [...missing, ...(summary?.missing ?? [])]) {
    /** @type {string[]} */
    const keys = place.pointer.split("/");
    const named = keys.filter((key) => !/^\d+$/.test(key));
    const key = draft.template?.instead[named.join(".")];
    const around = named
      .slice(0, -1)
      .reduce((fields, own) => fields.find((e) => e.key === own)?.fields ?? [], draftForm().fields);
    const list = around.find((each) => each.key === key);
    if (!list) continue;
    place.pointer = [...keys.slice(0, -1), key].join("/");
    place.label = place.label.replace(/[^›]*$/, ` ${list.label}`).trim();
  }
}

/** @param {Path} path */
export function isTypical(path) {
  const value = draft.template?.isChecked ? undefined : typicalValue(path);
  return value !== undefined && JSON.stringify(value) === JSON.stringify(get(path));
}

/**
 * Fills a group, or an item that is new, and each item within it.
 * @type {(group: import("./draft.js").Group, fields: Field[], path: Path, fills?: Record<string, unknown>) => object}
 */
export function filled(group, fields, path, fills = draft.template?.fills ?? {}) {
  for (const { key, form, fields: inner } of fields) {
    const own = withoutPositions([...path, key]);
    if (own in fills) group[key] = structuredClone(fills[own]);
    else if (form === "list") for (const item of group[key] ?? []) filled(item, inner, [...path, key], fills);
    else if (Object.keys(fills).some((each) => each.startsWith(`${own}.`)))
      group[key] = filled({}, inner, [...path, key], fills);
  }
  return group;
}

/**
 * Gives what an import has brought in the typical values that it lacks.
 * @param {import("./importing/reading.js").Reading} reading
 */
export function fillMissing(reading) {
  reading.missing = reading.missing?.filter((pointer) => {
    const path = pointer.split("/").map((key) => (/^\d+$/.test(key) ? Number(key) : key));
    const holder = path.slice(0, -1).reduce((held, key) => held?.[key], reading.design);
    const value = typicalValue(path);
    if (!holder || value === undefined) return true;
    holder[path[path.length - 1]] = value;
    reading.hasTypical = true;
    return false;
  });
}

/** Notes that the typical values need checking again, since more were filled in. */
export function markUnchecked() {
  if (draft.template) draft.template.isChecked = false;
}

/** @param {import("./standards.js").Template} template */
export function draftFrom({ standard, fills, columns, instead }) {
  const form = formOf(standard);
  return {
    design: filled(blankDesign(form), form.fields, [], fills),
    template: { fills, columns, instead, isChecked: false },
  };
}

/** @type {(fields: Field[], path: Path) => (Typical & {field: Field})[]} */
function typicalWithin(fields, path) {
  return fields.flatMap((field) => {
    const own = [...path, field.key];
    const value = get(own);
    if (field.form === "list")
      return Array.isArray(value) ? value.flatMap((_, at) => typicalWithin(field.fields, [...own, at])) : [];
    if (field.fields) return isGroup(value) ? typicalWithin(field.fields, own) : [];
    if (!isTypical(own)) return [];
    const text = Array.isArray(value)
      ? value.map((each) => translated(each) ?? each).join(", ")
      : cellText({ ...field, unit: "" }, value);
    return [{ field, pointer: own.join("/"), label: field.label, text }];
  });
}

/** @returns {Typical[]} One for each field, however many items have it. */
export function uncheckedValues() {
  const all = draft.template && !draft.template.isChecked ? typicalWithin(draftForm().fields, []) : [];
  return all.filter(({ field }, index) => all.findIndex((each) => each.field === field) === index);
}

/** @type {(goTo: (pointer: string) => void, then?: () => void) => unknown[]} */
export function checklist(goTo, then) {
  const vouch = () => {
    reshape(() => Object.assign(draft.template ?? {}, { isChecked: true }));
    then?.();
  };
  const chips = uncheckedValues().map(({ pointer, label, text }) =>
    button(".chip", [`${label}: `, h("b", null, text)], () => goTo(pointer)),
  );
  return [
    h("p", null, t("These were filled in as typical. Press any that differs in this job, and change it.")),
    h("div.inline", null, chips),
    button(".primary", then ? t("They are right: go on") : t("They are right for this job"), vouch),
  ];
}

/**
 * Runs `action` once the user has confirmed the typical values, so no report is made of unseen ones.
 * @type {(goTo: (pointer: string) => void, action: () => void) => void}
 */
export function onceChecked(goTo, action) {
  if (!uncheckedValues().length) return action();
  /** @type {(then: (pointer: string) => void) => (pointer?: string) => void} */
  const closing = (then) => (pointer) => {
    sheet.close();
    then(pointer ?? "");
  };
  const sheet = dialog(t("Check the typical values"), checklist(closing(goTo), closing(action)));
}

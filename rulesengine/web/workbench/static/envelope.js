// The fields that every design has, whatever its standard.

import { button, h, words } from "./dom.js";
import { draft, get, isBlank, isGroup, pointerOf, put, reshape } from "./draft.js";
import { inputField, rawField } from "./fields.js";
import { hints, messages, watch } from "./hints.js";
import { t } from "./language.js";
import { layout } from "./layout.js";
import { revisionKey } from "./revising.js";
import { catalogue, supplementsOf, switchStandard } from "./standards.js";

/** @typedef {import("./standards.js").Form} Form */

const PROJECT = "project";
const SUPPLEMENTS = "supplements";
const EVIDENCE = "further_verification";
export const ENVELOPE_KEYS = ["format", "$schema", "$uploads", "name", "standard", SUPPLEMENTS, PROJECT, EVIDENCE];

/** @type {(label: string, path: string[], more?: object) => HTMLElement} */
const textField = (label, path, more) => inputField({ key: path[path.length - 1], form: "text", label, ...more }, path);

/** @param {Form} form */
export function openingFields(form) {
  const named = get(["standard"]);
  const isKnown = isBlank(named) || named === form.standard;
  const select = h(
    "select",
    { id: "standard", onchange: () => switchStandard(form, select.value) },
    !isKnown && h("option", { value: "", disabled: true, selected: true }, String(named)),
    catalogue.forms.map(({ standard, title }) =>
      h("option", { value: standard, selected: isKnown && standard === form.standard }, title),
    ),
  );
  const standard = h(
    "div.field",
    { "data-pointer": "standard" },
    h("div.caption", null, h("label", { for: "standard" }, t("Standard"))),
    select,
    messages("standard", [select]),
  );
  // A format other than the one that the server reads must be seen in order to be corrected.
  const format = ![undefined, "1"].includes(get(["format"])) && textField(t("Format"), ["format"]);
  return [textField(t("Name"), ["name"]), standard, supplementsField(form), format, projectFields()];
}

/**
 * The choice of supplements. One that does not fit the standard is shown too, so that it can be taken off.
 * @param {Form} form
 */
function supplementsField(form) {
  if (form.fields.some((field) => field.key === SUPPLEMENTS)) return null;
  const named = [get([SUPPLEMENTS])].flat().filter((id) => !isBlank(id));
  if (named.some((id) => typeof id !== "string")) return rawField(t("Supplements"), [SUPPLEMENTS]);
  const offered = supplementsOf(form.standard);
  const all = [
    ...offered,
    ...named.filter((id) => !offered.some((each) => each.id === id)).map((id) => ({ id, title: id })),
  ];
  if (!all.length) return null;
  const option = (/** @type {import("./standards.js").Supplement} */ { id, title, says }) => {
    const chosen = named.includes(id) ? named.filter((each) => each !== id) : [...named, id];
    const onchange = () => reshape(() => put([SUPPLEMENTS], chosen.length ? chosen : undefined));
    return h(
      "label",
      { title: says },
      h("input", { type: "checkbox", id: `${SUPPLEMENTS}:${id}`, checked: named.includes(id), onchange }),
      title,
    );
  };
  const options = h("div.options", { role: "group", "aria-label": t("Supplements") }, all.map(option));
  const caption = h("div.caption", null, h("label", null, t("Supplements")));
  return h("div.field", { "data-pointer": SUPPLEMENTS }, caption, options, messages(SUPPLEMENTS, [options]));
}

function projectFields() {
  const project = get([PROJECT]);
  const usual = new Map([
    ["Customer", t("Customer")],
    ["Project", t("Project")],
    ["Order", t("Order")],
    ["Drawing", t("Drawing")],
    ["Engineer", t("Engineer")],
    ["Site", t("Site")],
    ["Document", t("Document")],
    ["Revision", t("Revision")],
    ["Date", t("Date")],
  ]);
  if (!isBlank(project) && !isGroup(project)) return textField(t("Project"), [PROJECT]);
  const keys = new Set([...Object.keys(isGroup(project) ? project : {}), revisionKey(project)]);
  return [...keys].map((key) => textField(usual.get(words(key)) ?? words(key), [PROJECT, key]));
}

/** Names a new line of `project`, such as the customer. */
export function projectAdder() {
  const input = h("input", {
    "aria-label": t("New project detail"),
    placeholder: t("Customer, drawing, …"),
    required: true,
    hidden: true,
    "data-own-undo": true,
  });
  const add = (/** @type {Event} */ event) => {
    event.preventDefault();
    const path = [PROJECT, input.value.trim()];
    layout.focusOn(pointerOf(path));
    reshape(() => {
      const project = get([PROJECT]);
      if (!isBlank(project) && !isGroup(project)) put([PROJECT], { project });
      put(path, get(path) ?? "");
    });
  };
  const begin = (/** @type {Event} */ event) => {
    if (!input.hidden) return;
    event.preventDefault();
    input.hidden = false;
    input.focus();
  };
  return h("form.inline", { onsubmit: add }, input, h("button.add", { onclick: begin }, t("Add project detail")));
}

export function asideNote() {
  const keys = Object.keys(draft.aside);
  if (!keys.length) return null;
  const discard = () => reshape(() => Object.assign(draft, { aside: {} }), t("Discarded the other standard's fields."));
  const text = t(
    "Set aside, as this standard does not know them: {fields}. They return when you switch back, and are not in the file that you save now.",
    { fields: keys.join(", ") },
  );
  return h("div.remark", null, h("p", null, text), button(".quiet", t("Discard them"), discard));
}

/** A field for each open obligation, and for each that the design has evidence for. */
export function evidenceCard() {
  const stored = get([EVIDENCE]);
  const grid = h("div.grid.single");
  const card = h(
    "section.card",
    { "data-pointer": EVIDENCE, role: "group", "aria-label": t("Further verification") },
    h("h2", null, t("Further verification")),
    h(
      "p.help",
      null,
      t(
        "Name the test report, the data sheet or other evidence. It goes into the record, and does not make the verdict a pass.",
      ),
    ),
    grid,
  );
  if (!isBlank(stored) && !isGroup(stored)) {
    grid.append(rawField(t("Further verification"), [EVIDENCE]));
    return card;
  }
  const fields = new Map();
  watch(() => {
    const open = new Map(hints.obligations.map((each) => [each.rule, each]));
    const keys = new Set([...open.keys(), ...Object.keys(get([EVIDENCE]) ?? {})]);
    for (const key of keys) {
      if (fields.has(key)) continue;
      fields.set(
        key,
        textField(
          t("Evidence: {rule}", { rule: open.get(key)?.title ?? key.replaceAll("_", " ") }),
          [EVIDENCE, key],
          open.get(key),
        ),
      );
      grid.append(fields.get(key));
    }
    for (const [key, field] of fields) field.hidden = !keys.has(key) && !field.contains(document.activeElement);
    card.hidden = [...fields.values()].every((field) => field.hidden);
  });
  return card;
}

// One field: its label, control, evidence, help and errors.

import { choiceControl, choicesControl, flagControl, textControl } from "./controls.js";
import { button, clauseText, h, prose } from "./dom.js";
import { edit, get, isBlank, isGroup, pointerOf, put, reshape } from "./draft.js";
import { withFaces } from "./faces.js";
import { hints, messages, watch } from "./hints.js";
import { t } from "./language.js";
import { controlId } from "./layout.js";
import { isTypical } from "./typical.js";

/**
 * @typedef {import("./standards.js").Input} Input
 * @typedef {import("./draft.js").Path} Path
 * @typedef {import("./standards.js").Reference} Reference
 */

/** @type {Record<string, import("./controls.js").Control>} */
const CONTROLS = { flag: flagControl, choice: choiceControl, choices: choicesControl };

/** @param {Input} field */
export function helpText({ says, absent, clause, ignored }) {
  return [
    prose(says ?? ""),
    absent && h("span.if-empty", null, " ", prose(t("If empty: {meaning}.", { meaning: absent }))),
    ignored && [" ", t("This standard has no use for it."), " ", prose(ignored)],
    clause && [" ", clauseText(clause)],
  ];
}

/**
 * The items that the reference at `path` can name.
 * @type {(reference: Reference, path: Path) => string[]}
 */
export function namesFor({ depth, key, namedBy }, path) {
  const items = get([...path.slice(0, depth), key]);
  const names = (Array.isArray(items) ? items : []).map((item) => item?.[namedBy]);
  return [...new Set(names.filter((name) => typeof name === "string"))];
}

/**
 * Suggests the names that a reference can take, as they are when the field is entered.
 * @type {(control: HTMLElement, reference: Reference, path: Path) => void}
 */
function offerNames(control, reference, path) {
  const input = control.children[0];
  const names = h("datalist", { id: `names:${input.id}` });
  input.setAttribute("list", names.id);
  input.addEventListener("focus", () => {
    names.replaceChildren(...namesFor(reference, path).map((value) => h("option", { value })));
  });
  control.append(names);
}

/** @type {(stored: unknown) => unknown} */
export const valueIn = (stored) => (isGroup(stored) ? stored.value : stored);

/** @type {(field: Input, path: Path) => HTMLElement} */
export function inputField(field, path) {
  const stored = get(path);
  const value = valueIn(stored);
  const evidence = isGroup(stored) ? stored.evidence : undefined;
  if (!fits(field, value) || evidence instanceof Object) return rawField(field.label, path);

  const pointer = pointerOf(path);
  const id = controlId(pointer);
  /** @type {(part: string) => import("./controls.js").Setter} */
  const set = (part) => (text, isTyping) => edit(path, withPart(get(path), part, text), isTyping);
  const control = (CONTROLS[field.form] ?? textControl)(field, isBlank(value) ? undefined : value, set("value"), {
    id,
    "aria-labelledby": `label:${id}`,
    "aria-describedby": `help:${id} messages:${id}`,
  });
  if (field.refersTo) offerNames(control, field.refersTo, path);
  const proof =
    (field.vouched || field.needsEvidence || evidence) &&
    textControl({ key: "evidence", label: "", form: "text" }, evidence, set("evidence"), {
      id: `${id}:evidence`,
      "aria-label": t("Evidence for {field}", { field: field.label }),
      placeholder: field.needsEvidence ? t("Evidence") : t("Evidence (optional)"),
    });
  const [needed, typical] = [h("span.needed"), h("span.typical", null, t("typical"))];
  const help = h("p.help", { id: `help:${id}` }, h("span", null, helpText(field)));
  watch(() => {
    const word = hints.missing.has(pointer) ? t("needed") : hints.asked.has(pointer) ? t("please give") : "";
    typical.hidden = !isTypical(path);
    needed.hidden = !word || !isBlank(get(path));
    if (word && needed.textContent !== word) needed.textContent = word;
  });
  // Not while it is typed in, where the form would jump.
  help.classList.toggle("given", !isBlank(value));
  return h(
    `div.field${field.vouched ? ".statement" : field.form === "choices" ? ".wide" : ""}`,
    { "data-pointer": pointer },
    h("div.caption", null, h("label", { id: `label:${id}`, for: id }, field.label), needed, typical),
    field.faces ? withFaces(control) : control,
    proof,
    messages(pointer, [control.querySelector(".entry > :first-child") ?? control]),
    help,
    isGroup(stored) && strayFields(path, ["value", "evidence"]),
  );
}

/** @type {(field: Input, value: unknown) => boolean} */
function fits(field, value) {
  if (isBlank(value)) return true;
  const isText = (/** @type {unknown} */ each) => typeof each === "string";
  return field.form === "choices" ? Array.isArray(value) && value.every(isText) : isText(value);
}

/**
 * The stored input with one part changed. It is a bare value, or `{value, evidence}` once there is more to it.
 * @type {(stored: unknown, part: string, text: unknown) => unknown}
 */
export function withPart(stored, part, text) {
  /** @type {Record<string, unknown>} */
  const parts = isGroup(stored) ? { ...stored } : { value: stored };
  parts[part] = text;
  const given = Object.entries(parts).filter(([, each]) => each !== undefined);
  return given.every(([key]) => key === "value") ? parts.value : Object.fromEntries(given);
}

/**
 * What the file holds but no control can: it is shown as it is, and kept until it is removed.
 * @type {(label: string, path: Path) => HTMLElement}
 */
export function rawField(label, path) {
  const value = get(path);
  const pointer = pointerOf(path);
  const remove = () => {
    const holder = get(path.slice(0, -1));
    if (Array.isArray(holder)) holder.splice(Number(path.at(-1)), 1);
    else put(path, undefined);
  };
  return h(
    "div.field.wide.raw",
    { "data-pointer": pointer },
    h("div.caption", null, h("b", null, label)),
    h(
      "div.inline",
      null,
      h("code", null, typeof value === "string" ? value : JSON.stringify(value)),
      button("", t("Remove"), () => reshape(remove, t("Removed {name}.", { name: label })), {
        "aria-label": t("Remove {name}", { name: label }),
      }),
    ),
    messages(pointer),
  );
}

/** @type {(path: Path, known: string[]) => HTMLElement[]} */
export function strayFields(path, known) {
  const strays = Object.keys(get(path) ?? {}).filter((key) => !known.includes(key) && key !== "$origin");
  return strays.map((key) => rawField(key, [...path, key]));
}

// The control for each form of input. Each takes the field, its value, and `set(value)`.

import { button, capital, h, words } from "./dom.js";
import { isBlank } from "./draft.js";
import { t } from "./language.js";
import { translated } from "./standards.js";

/**
 * @typedef {import("./standards.js").Input} Input
 * @typedef {(value: any, isTyping?: boolean) => void} Setter
 * @typedef {(field: Input, value: any, set: Setter, attributes: Record<string, string>) => HTMLElement} Control
 */

const BARE_NUMBER = /^[-+−–]?[\d\s.,'’/¼-¾⅐-⅞]+(e[-+]?\d+)?$/i;

/**
 * The number of a value that is given in `unit`.
 * @type {(value: string, unit?: string) => string | undefined}
 */
export function bareNumber(value, unit) {
  const number = unit && value.endsWith(` ${unit}`) ? value.slice(0, -unit.length - 1) : "";
  return BARE_NUMBER.test(number) ? number : undefined;
}

/** @type {(text: string, unit?: string) => string | undefined} */
export const withUnit = (text, unit) => (unit && BARE_NUMBER.test(text) ? `${text} ${unit}` : text || undefined);

/**
 * The unit stands beside a bare number and is saved with it. Any other unit is typed out.
 * @type {Control}
 */
export function textControl({ unit = "", example = "", default: fallback = "", form }, value, set, attributes) {
  const typed = value ?? "";
  const number = bareNumber(typed, unit);
  const suffix = unit && h("span.unit", { id: `unit:${attributes.id}`, hidden: !number && !isBlank(typed) }, unit);
  // A single-line control would drop the line breaks of longer text.
  const input = h(typed.includes("\n") ? "textarea" : "input", {
    ...attributes,
    "aria-describedby": [suffix?.id, attributes["aria-describedby"]].filter(Boolean).join(" ") || null,
    placeholder:
      attributes.placeholder ?? (fallback || (form === "code" && example ? t("e.g. {example}", { example }) : null)),
    autocomplete: "off",
    spellcheck: "false",
    oninput() {
      const text = input.value.trim();
      if (suffix) suffix.hidden = text && !BARE_NUMBER.test(text);
      set(withUnit(text, unit), true);
    },
  });
  input.value = number ?? typed;
  return h("div.entry", null, input, suffix);
}

/** @type {Control} */
export function choiceControl({ choices = [], ...field }, value, set, attributes) {
  const unknown = isBlank(value) || choices.includes(value) ? [] : [value];
  const blank = field.default
    ? t("{choice} (default)", { choice: choiceText(field.default) })
    : field.absent
      ? t("Not given")
      : t("Choose…");
  const select = h(
    "select",
    { ...attributes, onchange: () => set(select.value || undefined) },
    h("option", { value: "" }, blank),
    [...choices, ...unknown].map((choice) => h("option", { value: choice }, choiceText(choice))),
  );
  select.value = isBlank(value) ? "" : value;
  return select;
}

/**
 * A choice as it is shown. Choices of two letters, or with no vowel, are abbreviations.
 * @type {(choice: string) => string}
 */
export const choiceText = (choice) =>
  translated(choice)
    ? capital(translated(choice))
    : /^([^\W\d]{2}|[b-df-hj-np-tv-xz]+)$/.test(choice) && choice !== "no"
      ? choice.toUpperCase()
      : words(choice);

/**
 * A yes-or-no control. Neither answer is chosen until someone gives one.
 * @type {Control}
 */
export function flagControl(field, value, set, { id, ...attributes }) {
  const answer = (/** @type {string | undefined} */ text) => {
    clear.hidden = !text;
    for (const radio of radios) radio.checked = radio.value === text;
    set(text);
  };
  const radios = ["true", "false"].map((text) =>
    h("input", {
      type: "radio",
      name: id,
      id: `${id}:${text}`,
      value: text,
      checked: value === text,
      onchange: () => answer(text),
    }),
  );
  const withdraw = () => {
    radios[0].focus();
    answer(undefined);
  };
  const clear = button(".quiet", t("Clear"), withdraw, {
    hidden: isBlank(value),
    "aria-label": t("Clear {field}", { field: field.label }),
  });
  const options = radios.map((radio, index) => h("label", null, radio, index ? t("No") : t("Yes")));
  return h("div.options", { id, role: "radiogroup", ...attributes }, options, clear);
}

/**
 * Checkboxes for any of several choices, or expressly none. An empty list is an answer, and no list is not.
 * @type {Control}
 */
export function choicesControl(field, value, set, { id, ...attributes }) {
  /** @type {(choice: string, checked: boolean, onchange: () => void) => HTMLInputElement} */
  const box = (choice, checked, onchange) =>
    h("input", { type: "checkbox", id: `${id}:${choice}`, value: choice, checked, onchange });
  const choices = [...new Set([...(field.choices ?? []), ...(value ?? [])])];
  const boxes = choices.map((choice) =>
    box(choice, value?.includes(choice), () => {
      const chosen = boxes.filter((each) => each.checked).map((each) => each.value);
      none.checked = !chosen.length;
      set(chosen);
    }),
  );
  const none = box("", value?.length === 0, () => {
    for (const each of boxes) each.checked = false;
    set(none.checked ? [] : undefined);
  });
  const options = [...boxes, none].map((each) =>
    h("label", null, each, each.value ? words(translated(each.value) ?? each.value) : t("None")),
  );
  return h("div.options", { id, role: "group", ...attributes }, options);
}

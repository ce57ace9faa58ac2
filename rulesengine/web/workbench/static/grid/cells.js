// From what a design holds to a cell's text, and back.

import { bareNumber, choiceText, withUnit } from "../controls.js";
import { valueIn } from "../fields.js";
import { t } from "../language.js";

/** @typedef {import("../standards.js").Field} Field */

/**
 * Each answer that the field takes, with its wording.
 * @type {(field: Field) => [string, string][]}
 */
export function answersOf({ form, choices = [] }) {
  if (form !== "flag") return choices.map((choice) => [choice, choiceText(choice)]);
  return [
    ["true", t("Yes")],
    ["false", t("No")],
  ];
}

/** @type {(field: Field) => boolean} */
export const isNumeric = ({ form }) => form === "quantity" || form === "integer";

/**
 * A stored value as its cell shows it. A number in the column's own unit is shown without the unit.
 * @type {(field: Field, stored: unknown) => string}
 */
export function cellText(field, stored) {
  const value = valueIn(stored) ?? "";
  if (typeof value !== "string") return JSON.stringify(value);
  return answersOf(field).find(([answer]) => answer === value)?.[1] ?? bareNumber(value, field.unit) ?? value;
}

/**
 * The value to store for a cell's text. Only the engine reads numbers, and says so where it cannot.
 * @type {(field: Field, text: string) => string | undefined}
 */
export function cellValue(field, text) {
  const typed = text.trim();
  const answer = answersOf(field).find((names) => names.some((name) => name.toLowerCase() === typed.toLowerCase()));
  return answer?.[0] ?? withUnit(typed, field.unit);
}

// The standards on offer, each with its form.

import { draft, isBlank, put, reshape } from "./draft.js";

/**
 * @typedef {{depth: number, key: string, namedBy: string}} Reference
 * @typedef {object} Input
 * @property {string} key
 * @property {string} label
 * @property {string} form
 * @property {string} [says]
 * @property {string} [clause]
 * @property {string} [absent] What it means to leave it out, if that is allowed.
 * @property {string} [ignored] Why this standard has no use for it.
 * @property {string} [unit]
 * @property {string[]} [choices]
 * @property {string} [default]
 * @property {string} [example]
 * @property {boolean} [vouched]
 * @property {boolean} [needsEvidence]
 * @property {boolean} [everyday] It shows whenever the calculation reads it.
 * @property {boolean} [always]
 * @property {boolean} [faces]
 * @property {Reference} [refersTo]
 * @typedef {object} Members A group has only `fields`, and an input none of these.
 * @property {Field[]} fields
 * @property {string} item
 * @property {string} namedBy
 * @property {boolean} imports
 * @property {string[]} columns
 * @property {string[]} results
 * @property {{height?: string, width?: string, depth?: string}} size
 * @property {{number: string, gives: string[], main: string[], alternatives: string[]}} parts If it has part numbers.
 * @typedef {Input & Members} Field
 * @typedef {{id: string, title: string, says?: string}} Supplement
 * @typedef {{standard: string, title: string, supplements: Supplement[], fields: Field[]}} Form
 * @typedef {{name: string, file: string, design: import("./draft.js").Group}} Example
 * @typedef {object} Template A kind of board to start from. Its keys are paths such as `sections.covered`.
 * @property {string} title
 * @property {string} says
 * @property {string} standard
 * @property {Record<string, unknown>} fills
 * @property {Record<string, string[]>} columns
 * @property {Record<string, string>} instead
 */

/**
 * The forms and examples that the engine offers. `usual` is the standard of a design that names none.
 * @type {{forms: Form[], supplemented: Form[], usual: string, examples: Example[], templates: Template[], headers: string[], choices: Record<string, string>}}
 */
export const catalogue = {
  forms: [],
  supplemented: [],
  usual: "",
  examples: [],
  templates: [],
  headers: [],
  choices: {},
};

/**
 * A pack's choice in the reader's language, if that is not English.
 * @param {string} choice
 */
export const translated = (choice) => (Object.hasOwn(catalogue.choices, choice) ? catalogue.choices[choice] : null);

/** @type {(standard?: unknown, supplements?: unknown) => Form} */
export function formOf(standard, supplements) {
  const named = (/** @type {unknown} */ id) => catalogue.forms.find((form) => form.standard === id);
  const plain = named(standard) ?? named(catalogue.usual) ?? catalogue.forms[0];
  const wanted = [supplements, plain.supplements.map(({ id }) => id)].flat();
  // The later forms have the more supplements.
  const fits = (/** @type {Form} */ form) =>
    form.standard === plain.standard && form.supplements.every(({ id }) => wanted.includes(id));
  return catalogue.supplemented.findLast(fits) ?? plain;
}

export const draftForm = () => formOf(draft.design.standard, draft.design.supplements);

/**
 * The supplements that a design under this standard can choose.
 * @param {string} standard
 */
export function supplementsOf(standard) {
  const always = formOf(standard).supplements.map(({ id }) => id);
  const all = catalogue.supplemented.findLast((form) => form.standard === standard)?.supplements ?? [];
  return all.filter(({ id }) => !always.includes(id));
}

/**
 * A design that states nothing. Each list that must have an item gets an empty one.
 * @param {Form} form
 */
export function blankDesign(form) {
  const lists = form.fields.filter((field) => field.form === "list" && !field.absent);
  return { standard: form.standard, ...Object.fromEntries(lists.map((field) => [field.key, [{}]])) };
}

/**
 * Changes the standard. Fields that only the old one knows would be errors, so they are put aside.
 * @type {(from: Form, standard: string) => void}
 */
export function switchStandard(from, standard) {
  const to = formOf(standard);
  /** @type {(form: Form, key: string) => boolean} */
  const knows = (form, key) => form.fields.some((field) => field.key === key);
  reshape(() => {
    const { design, aside } = draft;
    for (const key of Object.keys(design)) {
      if (!knows(from, key) || knows(to, key) || key in aside) continue;
      if (statesAnything(design[key])) aside[key] = design[key];
      delete design[key];
    }
    for (const key of Object.keys(aside)) {
      if (!knows(to, key) || !isBlank(design[key])) continue;
      design[key] = aside[key];
      delete aside[key];
    }
    for (const [key, value] of Object.entries(blankDesign(to))) design[key] ??= value;
    put(["standard"], standard);
  });
}

/** @type {(value: unknown) => boolean} */
export function statesAnything(value) {
  return value instanceof Object ? Object.values(value).some(statesAnything) : !isBlank(value);
}

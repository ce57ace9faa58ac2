// What the latest check says about each field. The form's parts watch it and update themselves,
// so a reply never rebuilds a control that someone is typing in.

import { fill, h, problemText } from "./dom.js";
import { controlId } from "./layout.js";

/**
 * @typedef {{pointer: string, label: string}} Place
 * @typedef {Place & {cause: string, mend: string, file: string, isWarning?: boolean}} Problem
 * @typedef {{text: string, step: string, number: number | null}} Figure
 * @typedef {{verdict: string | null, isEstimated: boolean, values: (Figure | null)[], sums: (Figure & {label: string})[]}} ItemResult
 * @typedef {{rule: string, title: string, says: string, clause: string}} Obligation
 * @typedef {object} View The server's answer. Errors leave it without a summary, and may take more.
 * @property {Problem[]} errors
 * @property {Problem[]} warnings
 * @property {string[]} [files]
 * @property {string[]} [used]
 * @property {Place[]} [missing]
 * @property {Place[]} [asked]
 * @property {Obligation[]} [obligations]
 * @property {Record<string, Record<string, number>>} [numbers]
 * @property {Record<string, ItemResult>} [results]
 * @property {Record<string, import("./front.js").Front>} [fronts]
 * @property {any} [summary]
 */

/** @type {(() => void)[]} */
let watchers = [];

/** All that it holds is by pointer. */
export const hints = {
  /** Whether it is of the draft as it now stands. */
  isCurrent: false,
  /** @type {Set<string> | null} Null while nothing is known of which inputs the calculation reads. */
  used: null,
  /** @type {Set<string>} */
  missing: new Set(),
  /** @type {Map<string, number>} */
  missingWithin: new Map(),
  /** @type {Set<string>} Optional inputs that the pack asks for, given the others. */
  asked: new Set(),
  /** @type {Map<string, Problem[]>} */
  problems: new Map(),
  /** @type {Map<string, number>} */
  errorsWithin: new Map(),
  /** @type {Obligation[]} */
  obligations: [],
  /** @type {string[]} The tables that the design names. */
  files: [],
  /** @type {NonNullable<View["numbers"]>} What each item states, in base units. */
  numbers: {},
  /** @type {NonNullable<View["results"]>} */
  results: {},
  /** @type {NonNullable<View["fronts"]>} */
  fronts: {},
};

/** @param {View} view */
export function takeHints(view) {
  hints.isCurrent = true;
  hints.problems = new Map();
  for (const each of [...view.errors, ...view.warnings.map((each) => ({ ...each, isWarning: true }))]) {
    hints.problems.set(each.pointer, [...problemsAt(each.pointer), each]);
  }
  hints.errorsWithin = countsWithin(view.errors.map((each) => `${each.pointer}/`));
  hints.files = view.files ?? [];
  hints.numbers = view.numbers ?? {};
  hints.results = view.results ?? {};
  hints.fronts = view.fronts ?? {};
  if (view.used) {
    hints.used = new Set(view.used);
    hints.missing = new Set(view.missing?.map((each) => each.pointer));
    hints.missingWithin = countsWithin(hints.missing);
    hints.asked = new Set(view.asked?.map((each) => each.pointer));
    hints.obligations = view.obligations ?? [];
  }
  refresh();
}

/**
 * How many of the pointers lie within each group and item.
 * @param {Iterable<string>} pointers
 */
function countsWithin(pointers) {
  const counts = new Map();
  for (const pointer of pointers) {
    for (const slash of pointer.matchAll(/\//g)) {
      const outer = pointer.slice(0, slash.index);
      counts.set(outer, (counts.get(outer) ?? 0) + 1);
    }
  }
  return counts;
}

/** Forgets the last check's findings. They go by position, which shifts when items come and go. */
export function dropFindings() {
  hints.problems = new Map();
  hints.errorsWithin = new Map();
  hints.results = {};
}

/** @param {() => void} watcher */
export function watch(watcher) {
  watchers.push(watcher);
}

export function forgetWatchers() {
  watchers = [];
}

export function refresh() {
  for (const watcher of watchers) watcher();
}

/** @type {(pointer: string) => Problem[]} */
export const problemsAt = (pointer) => hints.problems.get(pointer) ?? [];

/** @type {(problem: Problem) => HTMLElement} */
export const message = (problem) => h(problem.isWarning ? "p.warning" : "p.error", null, problemText(problem));

/**
 * The errors and warnings of one field or group. `controls` are marked while it has an error.
 * @type {(pointer: string, controls?: Element[]) => HTMLElement}
 */
export function messages(pointer, controls = []) {
  const element = h("div.messages", { id: `messages:${controlId(pointer)}` });
  watch(() => {
    const problems = problemsAt(pointer);
    if (problems.length || element.firstChild) fill(element, problems.map(message));
    for (const control of controls) control.ariaInvalid = String(problems.some((each) => !each.isWarning));
  });
  return element;
}

// The design being edited: the file's own data, as text, lists and groups.
// A path is a list of keys and positions. Joined with "/", it is the server's pointer.
// Whatever `edit`, `amend` or `reshape` changes can be undone.

import { dismissNotice, notify } from "./dialogs.js";
import { History } from "./history.js";
import { hasBeenKept, isDraft, jobCalled, keepDraft, loaded, newId } from "./jobs/store.js";
import { t } from "./language.js";
import { layout } from "./layout.js";
import { forget, keep, stored } from "./storage.js";

/**
 * @typedef {(string | number)[]} Path
 * @typedef {Record<string, any>} Group
 * @typedef {object} Draft
 * @property {Group} design
 * @property {Group} aside The fields of another standard, until that standard is chosen again.
 * @property {string} file
 * @property {string} job Its id among the jobs.
 * @property {Template | null} template The kind of board that it was started as.
 * @property {boolean} isUntouched An example or a new form is no job until it is edited.
 * @typedef {Pick<import("./standards.js").Template, "fills" | "columns" | "instead"> & {isChecked: boolean}} Template
 * @typedef {object} Change
 * @property {boolean} [isReshaped] The form must be built again.
 * @property {boolean} [isTyping] More letters may follow.
 */

// What each tab has on view, and its steps to undo, outlast a reload.
const [STORED, STORED_STEPS] = ["rulesengine.draft", "rulesengine.steps"];
/** @type {((change: Change) => void)[]} */
const listeners = [];
/** @type {History<{pointer: string | null, chosen: [string, number][]}>} */
let history = new History("");
let hasAskedToLast = false;

/** @returns {Draft} */
const emptyDraft = () => ({ design: {}, aside: {}, file: "", job: newId(), template: null, isUntouched: false });

export const draft = emptyDraft();

/**
 * @param {unknown} value
 * @returns {value is Group}
 */
export const isGroup = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
/** @type {(value: unknown) => boolean} */
export const isBlank = (value) => value == null || (typeof value === "string" && !value.trim());
/** @type {(path: Path) => string} */
export const pointerOf = (path) => path.join("/");

/** @param {(change: Change) => void} listener */
export function onChange(listener) {
  listeners.push(listener);
}

/** @type {(path: Path) => any} */
export function get(path) {
  /** @type {any} */
  let held = draft.design;
  for (const key of path) held = held instanceof Object && Object.hasOwn(held, key) ? held[key] : undefined;
  return held;
}

/** @type {(path: Path) => unknown[]} */
export const itemsAt = (path) => (Array.isArray(get(path)) ? get(path) : []);

/**
 * Sets the value at `path`. `undefined` removes the field.
 * @type {(path: Path, value: unknown) => void}
 */
export function put(path, value) {
  const above = path.slice(0, -1);
  const key = path[above.length];
  if (value === undefined) {
    if (get(above) instanceof Object) delete get(above)[key];
    return;
  }
  if (!(get(above) instanceof Object)) put(above, {});
  // Plain assignment would drop a key named `__proto__`.
  Object.defineProperty(get(above), key, { value, enumerable: true, writable: true, configurable: true });
}

/** @type {(path: Path, value: unknown, isTyping?: boolean) => void} */
export function edit(path, value, isTyping = false) {
  apply(() => put(path, value), { isTyping }, pointerOf(path));
}

/**
 * Changes values near `pointer`, and leaves every item where it is.
 * @type {(change: () => void, pointer: string, message?: string) => void}
 */
export function amend(change, pointer, message) {
  apply(change, {}, pointer, message);
}

/**
 * Changes the design's shape.
 * @type {(change: () => void, message?: string) => void}
 */
export function reshape(change, message) {
  apply(change, { isReshaped: true }, null, message);
}

/** @type {(change: () => void, kind: Change, pointer: string | null, message?: string) => void} */
function apply(change, kind, pointer, message) {
  record(
    () => {
      draft.isUntouched = false;
      change();
    },
    pointer,
    kind.isTyping,
  );
  keepJob();
  announce(kind, message);
}

/** @type {(change: () => void, pointer: string | null, isTyping?: boolean) => void} */
function record(change, pointer, isTyping) {
  const place = { pointer, chosen: [...layout.chosen] };
  change();
  history.record(JSON.stringify(draft), place, (isTyping && pointer) || "");
}

/**
 * Puts another design on view. Undo leads back to this one.
 * @type {(fresh: Partial<Draft>, message: string) => void}
 */
export function replaceDraft(fresh, message) {
  record(() => Object.assign(draft, emptyDraft(), structuredClone(fresh)), null);
  layout.reset();
  // Only to look at a job does not change it.
  if (!hasBeenKept(draft.job)) keepJob();
  announce({ isReshaped: true }, message);
}

/**
 * Takes the version of this job that another tab has kept.
 * @type {(kept: Partial<Draft>, message: string) => void}
 */
export function follow(kept, message) {
  record(() => Object.assign(draft, emptyDraft(), kept), null);
  layout.grids.clear();
  announce({ isReshaped: true }, message);
}

/** @type {(kind: Change, message?: string) => void} */
function announce(kind, message) {
  keep("sessionStorage", STORED, history.text);
  if (message) notify(message);
  else dismissNotice();
  for (const listener of listeners) listener(kind);
}

async function keepJob() {
  if (draft.isUntouched && !hasBeenKept(draft.job)) return;
  const outcome = await keepDraft(draft, history.text);
  if (outcome === "crossed")
    notify(t("This job was also changed in another tab. That version is among your jobs, as a second version."));
  if (!hasAskedToLast) navigator.storage?.persist?.().catch(() => {});
  hasAskedToLast = true;
}

/** Undo has led to another job, which may have been changed since. */
async function takeKeptVersion() {
  const { text } = history;
  const job = await jobCalled(draft.job);
  if (!job || text !== history.text) return;
  const kept = loaded(job);
  if (JSON.stringify(kept.design) !== JSON.stringify(draft.design)) follow(kept, "");
}

export const canUndo = () => history.past.length > 0;
export const canRedo = () => history.future.length > 0;
export const undo = () => showUndoStep(history.undo());
export const redo = () => showUndoStep(history.redo());

/** Ends a run of typing, so that what is typed next is undone by itself. */
export function endTyping() {
  history.run = "";
}

/**
 * Shows the design after an undo or a redo, and goes to the place that changed.
 * @param {ReturnType<typeof history.undo>} step
 */
function showUndoStep(step) {
  if (!step) return;
  const { job } = draft;
  Object.assign(draft, JSON.parse(history.text));
  if (draft.job !== job) layout.reset();
  layout.chosen = new Map(step.place.chosen);
  layout.focus = step.place.pointer;
  if (draft.job === job) keepJob();
  else takeKeptVersion();
  announce({ isReshaped: true });
}

/** Stores as many of the latest undo steps as there is room for. */
export function keepHistory() {
  const { text, past, future } = history;
  for (let count = past.length + future.length; count; count >>= 1) {
    const steps = { length: text.length, past: past.slice(-count), future: future.slice(-count) };
    if (keep("sessionStorage", STORED_STEPS, JSON.stringify(steps))) return;
  }
}

/**
 * Goes on with what this tab had before a reload, and tells whether there was anything. Else it starts from `blank`.
 * @param {Group} blank
 */
export async function restore(blank) {
  const [own, steps] = [STORED, STORED_STEPS].map((key) => stored("sessionStorage", key));
  forget("sessionStorage", STORED_STEPS);
  Object.assign(draft, isDraft(own) ? own : { design: blank, isUntouched: true });
  history = new History(JSON.stringify(draft));
  if (steps?.length === history.text.length) Object.assign(history, { past: steps.past, future: steps.future });
  const job = await jobCalled(draft.job);
  if (job) record(() => Object.assign(draft, loaded(job)), null);
  else await keepJob();
  keep("sessionStorage", STORED, isDraft(own) ? history.text : "null");
  return isDraft(own);
}

// Every job, kept in the browser's database until its user deletes it.
// The database answers late, so each change is first noted in a store that answers at once. If the page
// closes in between, the next one finds the note.

import { database, forget, stored } from "../storage.js";

/**
 * @typedef {object} Job One version of it.
 * @property {string} id
 * @property {string} text Its draft, as JSON.
 * @property {string} name
 * @property {string} details What else a person may know it by.
 * @property {number} time
 * @property {string} writer The page that made this version.
 * @property {string} [basis] The version that this page had loaded.
 * @property {boolean} [isSecondVersion] Another version was made at the same time, and kept the job's own id.
 * @typedef {"kept" | "crossed" | "full" | "off"} Outcome
 */

const NOTE = "rulesengine.unsaved.";
const STORES = /** @type {const} */ (["localStorage", "sessionStorage"]);
const inJobs = database("rulesengine.jobs", "jobs");
const channel = new BroadcastChannel("rulesengine.jobs");
const ownChanges = new EventTarget();

export const newId = () => crypto.getRandomValues(new Uint32Array(2)).join("-");
const thisPage = newId();
/** @type {Map<string, string>} By id, for each job that this page has had open. */
const bases = new Map();
/** @type {Map<string, Job>} Those that the database does not have yet. */
const unsaved = new Map();
/** @type {Map<string, "full" | "off">} Why it would not take them. */
const refusals = new Map();
/** @type {Set<string>} Designs, as JSON, that the user has in a file. */
const downloaded = new Set();
let lastTime = 0;

/** @type {(job: Job) => string} */
const versionOf = ({ writer, time }) => `${writer}/${time}`;

/** @type {(value: any) => boolean} */
export const isDraft = (value) => value?.design instanceof Object && !Array.isArray(value.design);

/** @type {(draft: any, time: number, writer: string, text?: string) => Job} */
export function jobOf(draft, time, writer, text = JSON.stringify(draft)) {
  const { name, project } = draft.design;
  const texts = (/** @type {unknown[]} */ values) => values.filter((each) => typeof each === "string" && each.trim());
  const [first = "", ...others] = /** @type {string[]} */ (texts([name, draft.file]));
  const details = [...texts(project instanceof Object ? Object.values(project) : [project]), ...others].join(" · ");
  return { id: String(draft.job ?? newId()), text, name: first, details, time, writer };
}

/** @type {(draft: import("../draft.js").Draft, text: string) => Promise<Outcome>} */
export function keepDraft(draft, text) {
  lastTime = Math.max(Date.now(), lastTime + 1);
  bases.set(draft.job, bases.get(draft.job) ?? "");
  const job = { ...jobOf(draft, lastTime, thisPage, text), basis: bases.get(draft.job) };
  STORES.some((store) => {
    try {
      window[store].setItem(NOTE + job.id, JSON.stringify(job));
      return true;
    } catch {
      return false;
    }
  });
  return add(job);
}

/**
 * Saves a job. If the database has a version that this one does not stem from, the older becomes a new job.
 * @type {(job: Job) => Promise<Outcome>}
 */
export async function add(job) {
  const { id } = job;
  let hasCrossed = false;
  if (job.time >= (unsaved.get(id)?.time ?? 0)) unsaved.set(id, job);
  try {
    await inJobs("readwrite", (store) => {
      const request = store.get(id);
      request.onsuccess = () => {
        const kept = request.result ?? job;
        const follows = versionOf(kept) === job.basis;
        const [older, newer] = follows || kept.time <= job.time ? [kept, job] : [job, kept];
        hasCrossed = !follows && kept.writer !== job.writer && kept.text !== job.text;
        const second = { ...older, id: newId(), isSecondVersion: true };
        if (hasCrossed) store.put(second, second.id);
        store.put(newer, id);
      };
    });
  } catch (error) {
    const outcome = Object(error).name === "QuotaExceededError" ? "full" : "off";
    refusals.set(id, outcome);
    announce(id);
    return outcome;
  }
  if (unsaved.get(id) === job) {
    unsaved.delete(id);
    refusals.delete(id);
    for (const store of STORES) if (stored(store, NOTE + id)?.time <= job.time) forget(store, NOTE + id);
  }
  announce(id);
  return hasCrossed ? "crossed" : "kept";
}

/** @returns {Promise<Job[]>} The latest first. */
export async function allJobs() {
  /** @type {Job[]} */
  const kept = await inJobs("readonly", (store) => store.getAll()).catch(() => []);
  return [...kept.filter(({ id }) => !unsaved.has(id)), ...unsaved.values()].sort((a, b) => b.time - a.time);
}

/** @type {(id: string) => Promise<Job | undefined>} */
export const jobCalled = async (id) =>
  unsaved.get(id) ?? inJobs("readonly", (store) => store.get(id)).catch(() => undefined);

/** @param {string} id */
export async function deleteJob(id) {
  unsaved.delete(id);
  refusals.delete(id);
  bases.delete(id);
  for (const store of STORES) forget(store, NOTE + id);
  await inJobs("readwrite", (store) => store.delete(id)).catch(() => {});
  announce(id);
  // There may be room for them now.
  for (const job of [...unsaved.values()]) await add(job);
}

/** Why some job is not kept, if one is not. */
export const storageTrouble = () => [...refusals.values()].at(-1);

/** @type {(job: Job) => string} */
export const designOf = ({ text }) => JSON.stringify(JSON.parse(text).design);

/** @param {string} design */
export const noteDownload = (design) => downloaded.add(design);

/** Whether closing the page could lose a job. */
export const isAnyAtRisk = () =>
  [...unsaved.values()].some((job) => refusals.has(job.id) && !downloaded.has(designOf(job)));

/** @param {string} id */
function announce(id) {
  channel.postMessage(id);
  ownChanges.dispatchEvent(new Event("change"));
}

/**
 * Returns a job's draft, and notes that what this page saves of the job from now on stems from this version.
 * @param {Job} job
 */
export function loaded(job) {
  bases.set(job.id, versionOf(job));
  return { ...JSON.parse(job.text), job: job.id };
}

/** @param {string} id */
export const hasBeenKept = (id) => bases.has(id);

/** @param {Job} job */
export const isNews = (job) => job.writer !== thisPage && versionOf(job) !== bases.get(job.id);

/** @param {() => void} listener */
export function onOtherTab(listener) {
  channel.addEventListener("message", listener);
}

/** @param {() => void} listener */
export function onAnyTab(listener) {
  onOtherTab(listener);
  ownChanges.addEventListener("change", listener);
}

/** Takes in the notes that closed pages left, and the draft and recent jobs of earlier releases. */
export async function addLeftovers() {
  for (const store of STORES) {
    const notes = keysOf(store).filter((key) => key.startsWith(NOTE));
    for (const job of notes.map((key) => stored(store, key))) if (typeof job?.text === "string") await add(job);
  }
  const keys = ["rulesengine.recent", "rulesengine.draft"];
  const [recent, draft] = keys.map((key) => stored("localStorage", key));
  const earlier = [recent, { draft, time: Date.now() }].flat().filter((each) => isDraft(each?.draft));
  const outcomes = await Promise.all(earlier.map(({ draft, time }) => add(jobOf(draft, time || 0, "earlier"))));
  if (outcomes.every((each) => each === "kept" || each === "crossed"))
    for (const key of keys) forget("localStorage", key);
}

/** @param {import("../storage.js").Store} store */
function keysOf(store) {
  try {
    return Object.keys(window[store]);
  } catch {
    return [];
  }
}

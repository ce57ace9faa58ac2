// The parts whose losses the user has typed or loaded, each with its source. They are kept for the next job.

import { database } from "../storage.js";

/**
 * @typedef {object} Part
 * @property {string} number
 * @property {Record<string, string>} values By field, as a design gives them.
 * @property {string} source
 * @property {string} [job] The id of the job that it was typed in, until its source is edited.
 */

const inParts = database("rulesengine.parts", "parts");
/** @type {Map<string, Part>} */
const parts = new Map();
/** @type {Set<string>} Those that the database lacks. */
const unsaved = new Set();

/**
 * The key for a part number. As in a catalogue, letter case and spaces do not matter.
 * @param {string} number
 */
const keyOf = (number) => number.replace(/\s/g, "").toLowerCase();

/** @type {(each: any) => boolean} */
export const isPart = (each) =>
  each?.values instanceof Object &&
  [each.number, each.source, ...Object.values(each.values)].every((text) => typeof text === "string");

/** @param {unknown} number */
export const partCalled = (number) => (typeof number === "string" ? parts.get(keyOf(number)) : undefined);

export const allParts = () => [...parts.values()];

/** Reads the parts from the database again, since another tab may have changed them. */
export async function loadParts() {
  /** @type {Part[] | null} */
  const kept = await inParts("readonly", (store) => store.getAll()).catch(() => null);
  if (kept) for (const key of parts.keys()) if (!unsaved.has(key)) parts.delete(key);
  for (const part of kept ?? []) if (!unsaved.has(keyOf(part.number))) parts.set(keyOf(part.number), part);
}

/**
 * Adds parts to the library, and tells whether they will outlast the page.
 * @type {(fresh: Part[], replaces: boolean) => Promise<boolean>}
 */
export async function addParts(fresh, replaces) {
  const added = new Map(fresh.filter(({ number }) => replaces || !partCalled(number)).map((e) => [keyOf(e.number), e]));
  for (const [key, part] of added) {
    parts.set(key, part);
    unsaved.add(key);
  }
  try {
    await inParts("readwrite", (store) => {
      for (const [key, part] of added) store.put(part, key);
    });
  } catch {
    return !added.size;
  }
  for (const [key, part] of added) if (parts.get(key) === part) unsaved.delete(key);
  return true;
}

/** @param {Part} part */
export async function deletePart({ number }) {
  parts.delete(keyOf(number));
  await inParts("readwrite", (store) => store.delete(keyOf(number))).catch(() => {});
}

/** @type {(one: string | undefined, other: string | undefined) => boolean} */
export const isSameFigure = (one = "", other = "") => keyOf(one.replace(",", ".")) === keyOf(other.replace(",", "."));

// A design's revision: in its fields, in the names of its files, and from one report to the next.

import { words } from "./dom.js";
import { isGroup } from "./draft.js";

// They belong to the report that was issued.
const OF_ONE_ISSUE = ["Date", "Checked by", "Approved by"];

/** @param {string} key */
const plainly = (key) => words(key.toLowerCase().replaceAll("-", " "));

/**
 * The key of the revision in `project`, as the design spells it.
 * @param {unknown} project
 */
export const revisionKey = (project) =>
  Object.keys(isGroup(project) ? project : {}).find((key) => plainly(key) === "Revision") ?? "revision";

/** @param {import("./draft.js").Group} design */
export function revisionOf({ project }) {
  const revision = project?.[revisionKey(project)];
  return typeof revision === "string" ? revision.trim() : "";
}

/**
 * `A` gives `B`, `Z` gives `AA`, `09` gives `10`, and none gives `A`. Any other, such as `draft`, gives `draft.1`.
 * @param {string} revision
 */
export function following(revision) {
  if (!revision) return "A";
  const [, stem, last] = /^(.*?)(\d{1,9}|(?<!\p{L})[A-Za-zА-Юа-ю])$/u.exec(revision) ?? [];
  if (!last) return `${revision}.1`;
  if (/\d/.test(last)) return stem + String(Number(last) + 1).padStart(last.length, "0");
  return stem + ({ Z: "AA", z: "aa" }[last] ?? String.fromCharCode(last.charCodeAt(0) + 1));
}

/** @param {import("./draft.js").Group} design */
export function asNextRevision(design) {
  const project = isGroup(design.project) ? design.project : design.project ? { project: design.project } : {};
  const kept = Object.entries(project).filter(([key]) => !OF_ONE_ISSUE.includes(plainly(key)));
  return { ...design, project: { ...Object.fromEntries(kept), [revisionKey(project)]: following(revisionOf(design)) } };
}

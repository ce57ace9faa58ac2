// All jobs and the library of parts, to one file and back.

import { dialog, download, notify } from "../dialogs.js";
import { h } from "../dom.js";
import { plural, t } from "../language.js";
import { addParts, allParts, isPart } from "../parts/library.js";
import { add, allJobs, designOf, isDraft, jobOf, noteDownload } from "./store.js";

const KIND = "rulesengine jobs";

export async function backUp() {
  const jobs = (await allJobs()).map(({ id, time, text }) => ({ time, draft: { ...JSON.parse(text), job: id } }));
  for (const { draft } of jobs) noteDownload(JSON.stringify(draft.design));
  const text = JSON.stringify({ kind: KIND, format: 1, jobs, parts: allParts() });
  download(
    new Blob([text], { type: "application/json" }),
    `rulesengine-jobs-${new Date().toLocaleDateString("sv")}.json`,
  );
}

/** @param {File} file */
export async function isBackup(file) {
  const start = await file.slice(0, 100).text();
  return new RegExp(`"kind"\\s*:\\s*"${KIND}"`).test(start);
}

/**
 * Adds a backup's jobs and parts, and replaces nothing. A job that differs in the file is kept in both versions.
 * @param {File} file
 */
export async function restoreBackup(file) {
  const { name } = file;
  const read = await file
    .text()
    .then(JSON.parse)
    .catch(() => null);
  const isSound = (/** @type {any} */ each) => Number.isFinite(each?.time) && isDraft(each.draft);
  const hasLists = Array.isArray(read?.jobs) && Array.isArray(read.parts);
  if (!hasLists || read.format !== 1 || !read.jobs.every(isSound) || !read.parts.every(isPart)) {
    const cause = t("It is not a whole backup of jobs that this release can read. Nothing was changed.");
    return void dialog(t("{name} cannot be opened", { name }), h("p", null, cause));
  }
  const here = new Set((await allJobs()).map(designOf));
  const outcomes = [];
  for (const { draft, time } of read.jobs) {
    if (!here.has(JSON.stringify(draft.design))) outcomes.push(await add(jobOf(draft, time, `backup ${time}`)));
  }
  const areKept =
    (await addParts(read.parts, false)) && outcomes.every((each) => each === "kept" || each === "crossed");
  const count = plural("Restored {n} job from {name}.", "Restored {n} jobs from {name}.", outcomes.length, { name });
  notify(areKept ? count : `${count} ${t("This browser cannot keep them once the page is closed.")}`);
}

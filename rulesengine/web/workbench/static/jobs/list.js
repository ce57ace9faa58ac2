// The user's jobs on the first screen: to find, open, copy, delete and back up.

import { chooseFile, dialog } from "../dialogs.js";
import { button, fill, h } from "../dom.js";
import { draft } from "../draft.js";
import { openJob, startFrom } from "../files.js";
import { language, t } from "../language.js";
import { blankDesign, formOf } from "../standards.js";
import { backUp, restoreBackup } from "./backup.js";
import { add, allJobs, deleteJob, jobOf, newId } from "./store.js";

/** @typedef {import("./store.js").Job} Job */

/** @type {(job: Job) => string} */
const nameOf = ({ name }) => name || t("Unnamed design");

export function jobList() {
  /** @type {Job[]} */
  let jobs = [];
  const list = h("ul.jobs", { "aria-label": t("Your jobs") });
  const search = h("input", { type: "search", placeholder: t("Find"), "aria-label": t("Find a job"), oninput: paint });
  const saver = button("", t("Back up all"), backUp);
  const restore = () => chooseFile(".json", restoreBackup);
  const [none, lasting] = [h("p.help"), h("p.help")];

  function paint() {
    /** @type {string[]} */
    const words = search.value.toLowerCase().split(/\s+/);
    const has = (/** @type {Job} */ job) =>
      words.every((word) => `${nameOf(job)} ${job.details}`.toLowerCase().includes(word));
    const shown = jobs.filter(has);
    fill(list, shown.map(line));
    fill(
      none,
      !shown.length && (jobs.length ? t("No job has these words.") : t("Each job appears here once you type in it.")),
    );
    search.hidden = saver.hidden = !jobs.length;
  }

  async function refresh() {
    jobs = await allJobs();
    paint();
    const isLasting = await navigator.storage?.persisted?.().catch(() => false);
    lasting.textContent = isLasting
      ? t("Jobs are kept only in this browser. Back them up now and then.")
      : t("Jobs are kept only in this browser, which may clear them. A private window always does. Back them up.");
  }

  /** @param {Job} job */
  function line(job) {
    const name = nameOf(job);
    const when = new Date(job.time).toLocaleString(language, { dateStyle: "medium", timeStyle: "short" });
    const about = [job.isSecondVersion && t("Second version"), job.details, when].filter(Boolean).join(" · ");
    return h(
      "li",
      null,
      button(".example", [h("b", null, name), h("span.help", null, about)], () => openJob(job.id)),
      button(".quiet", t("Copy"), () => copy(job), { "aria-label": t("Copy {name}", { name }) }),
      button(".quiet", t("Delete"), () => askToDelete(job), { "aria-label": t("Delete {name}", { name }) }),
    );
  }

  const tools = h("div.inline", null, saver, button("", t("Restore a backup"), restore));
  const element = h("section.card.your-jobs", null, h("h2", null, t("Your jobs")), search, list, none, tools, lasting);
  return { element, refresh };
}

/** @param {Job} job */
function copy(job) {
  const copied = { ...JSON.parse(job.text), job: newId(), file: "" };
  copied.design.name = t("{name} (copy)", { name: nameOf(job) });
  return add(jobOf(copied, Date.now(), "copy"));
}

/** @param {Job} job */
function askToDelete(job) {
  const remove = () => {
    sheet.close();
    if (draft.job === job.id) startFrom({ design: blankDesign(formOf()) }, "");
    deleteJob(job.id);
  };
  const sheet = dialog(
    t("Delete {name}", { name: nameOf(job) }),
    h("p", null, t("It is removed from this browser for good. Files that you have saved stay.")),
    button(".primary", t("Delete"), remove),
  );
}

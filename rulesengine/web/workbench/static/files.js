// Opening a design or a job, and saving it as a file, a record or a report.

import { attempt, chooseFile, dialog, dismissNotice, download, notify } from "./dialogs.js";
import { button, byId, problemList } from "./dom.js";
import { draft, replaceDraft } from "./draft.js";
import { reveal } from "./form.js";
import { closeOpenCell } from "./grid/editor.js";
import { allJobs, isAnyAtRisk, jobCalled, loaded, noteDownload } from "./jobs/store.js";
import { language, t } from "./language.js";
import { showPage } from "./pages.js";
import { recordOf } from "./records.js";
import { asNextRevision, revisionOf } from "./revising.js";
import { blob, json } from "./server.js";
import { shortcutOf } from "./shortcuts.js";
import { onceChecked, uncheckedValues } from "./typical.js";

/** @typedef {import("./draft.js").Group} Design */

export const DESIGN_FILES = ".yaml,.yml,.json,.pdf,.html";
/** @type {object | null} The latest thing that the user asked to open. */
let opening = null;

/** @type {(fresh: Partial<import("./draft.js").Draft>, message: string) => void} */
function show(fresh, message) {
  opening = null;
  replaceDraft(fresh, message);
  for (const each of [window, byId("results")]) each.scrollTo({ top: 0 });
}

/**
 * Shows a new design, which is not kept as a job until it is edited.
 * @type {(fresh: Partial<import("./draft.js").Draft>, message: string) => void}
 */
export const startFrom = (fresh, message) => show({ ...fresh, isUntouched: true }, message);

/** @param {string} id */
export async function openJob(id) {
  const job = await jobCalled(id);
  if (!job) return;
  showPage("design");
  show(loaded(job), "");
}

/** @param {File} file */
export function openDesign(file) {
  const { name } = file;
  opening = file;
  return attempt(t("{name} cannot be opened", { name }), async () => {
    const { design, hasComments, warnings } = await json("workbench/open", { query: { name }, body: file });
    // A file that is opened again is not another job.
    const text = `{"design":${JSON.stringify(design)},`;
    const same = (await allJobs()).find((job) => job.text.startsWith(text));
    if (opening !== file) return;
    const message = hasComments
      ? t("Opened {name}. Its comments will not be in the file that you save.", { name })
      : t("Opened {name}.", { name });
    showPage("design");
    show({ ...(same && loaded(same)), design, file: name }, message);
    if (warnings.length) dialog(t("Look over {name}", { name }), problemList(warnings));
  });
}

/** @type {(report: File, stem: string) => Promise<void>} */
export function reviseReport(report, stem) {
  const { name } = report;
  return attempt(t("{name} cannot be opened", { name }), async () => {
    const design = asNextRevision((await json("workbench/open-report", { body: report })).design);
    const message = t("Started revision {revision} from {name}. It is not signed.", {
      revision: revisionOf(design),
      name,
    });
    showPage("design");
    show({ design, file: `${stem}.yaml` }, message);
  });
}

/**
 * The name for a download, such as `Main-board-rev-B.pdf`.
 * @param {string} ending
 */
export function fileName(ending) {
  const plain = (/** @type {unknown} */ text) =>
    typeof text === "string" ? text.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "") : "";
  const stem = (draft.file.replace(/\.[^.]*$/, "") || plain(draft.design.name)).slice(0, 80) || "design";
  const revision = plain(revisionOf(draft.design)).replace(/^rev-/i, "").slice(0, 20);
  return revision ? `${stem.replace(/[-_ ]rev[-_. ].{1,20}$/i, "")}-rev-${revision}${ending}` : stem + ending;
}

function save() {
  closeOpenCell();
  const [body, name, fields] = [JSON.stringify(draft.design), fileName(".yaml"), Object.keys(draft.aside).join(", ")];
  const remarks = [
    fields && t("Not in this file, as its standard does not know them: {fields}.", { fields }),
    uncheckedValues().length > 0 && t("The file does not mark the typical values that you have not yet checked."),
  ].filter(Boolean);
  return attempt(t("The file cannot be made"), async () => {
    download(await blob("workbench/save", { body }), name);
    noteDownload(body);
    if (remarks.length) notify(remarks.join(" "));
  });
}

/**
 * Downloads what `make` gives, which is always of the design on the screen.
 * @type {(failure: string, ending: string, make: (design: string) => Promise<Blob>) => void}
 */
function issue(failure, ending, make) {
  closeOpenCell();
  const task = async () => {
    const design = JSON.stringify(draft.design);
    const file = await make(design);
    closeOpenCell();
    if (design === JSON.stringify(draft.design)) return download(file, fileName(ending));
    const again = button(".quiet", t("Make it again"), () => issue(failure, ending, make));
    notify(t("The design changed meanwhile, so nothing was downloaded."), again);
  };
  onceChecked(reveal, () => attempt(failure, task));
}

/** @param {string} design */
async function pdfOf(design) {
  notify(t("Making the PDF…"));
  const pdf = await blob("v1/report", { query: { format: "pdf", language }, body: await recordOf(design) });
  dismissNotice();
  return pdf;
}

/** @param {(file: File) => void} takeFile */
export function wireToolbar(takeFile) {
  byId("new").onclick = () => showPage("start");
  byId("open").onclick = () => chooseFile(DESIGN_FILES, takeFile);
  byId("save").onclick = save;
  byId("record").onclick = () => issue(t("The record cannot be made"), ".record.json", recordOf);
  byId("pdf").onclick = () => issue(t("The report cannot be made"), ".pdf", pdfOf);
  document.addEventListener("keydown", (event) => {
    if (shortcutOf(event) !== "s" || event.shiftKey || byId("design").hidden) return;
    event.preventDefault();
    if (!event.repeat) save();
  });
  window.addEventListener("beforeunload", (event) => {
    closeOpenCell();
    if (isAnyAtRisk()) event.preventDefault();
  });
}

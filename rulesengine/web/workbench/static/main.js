// Starts the workbench, and joins its parts.

import { attachAudit, isRecord, verifyRecord, wireAudit } from "./audit.js";
import { check } from "./checker.js";
import { dismissNotice } from "./dialogs.js";
import { byId } from "./dom.js";
import { onChange, restore } from "./draft.js";
import { openDesign, wireToolbar } from "./files.js";
import { buildForm } from "./form.js";
import { dropFindings, hints, refresh, takeHints } from "./hints.js";
import { isBackup, restoreBackup } from "./jobs/backup.js";
import { addLeftovers } from "./jobs/store.js";
import { wireTabs } from "./jobs/tabs.js";
import { labelPage } from "./labels.js";
import { layout } from "./layout.js";
import { onPage, showPage, wirePages } from "./pages.js";
import { loadParts } from "./parts/library.js";
import { showFailure, showPlot, showVerdict, showView, showWaiting } from "./results.js";
import { importFile, isTable } from "./schedules.js";
import { json } from "./server.js";
import { blankDesign, catalogue, formOf } from "./standards.js";
import { beginWithWorkbook, wireStart } from "./start.js";
import { wireUndo } from "./undoing.js";
import { closeTrace, wireTrace } from "./why.js";

/** @param {import("./server.js").Problem[]} problems */
function onFailure(problems) {
  hints.isCurrent = false;
  dropFindings();
  refresh();
  showFailure(problems, () => update({ isReshaped: true }));
}

/** @param {import("./draft.js").Change} change */
function update({ isReshaped, isTyping }) {
  hints.isCurrent = false;
  if (isReshaped) {
    dropFindings();
    buildForm();
  }
  // The engine works while the page is painted.
  check(
    {
      onVerdict: showVerdict,
      onView(view) {
        takeHints(view);
        showView(view);
      },
      onFailure,
    },
    isTyping,
  );
  showWaiting();
  closeTrace();
  if (!isReshaped) refresh();
}

/** Builds the form again. The verdict stands, but another item on view needs its rows and its plot. */
function rebuild() {
  const before = layout.onView.join();
  buildForm();
  if (layout.onView.join() === before) return;
  if (!hints.isCurrent) return update({});
  showPlot();
  check({
    onView(view) {
      takeHints(view);
      showPlot(view);
    },
    onFailure,
  });
}

/** @param {File} file */
async function takeFile(file) {
  if (await isBackup(file)) {
    showPage("start");
    return restoreBackup(file);
  }
  if (await isRecord(file)) showPage("audit");
  if (!byId("audit").hidden) return verifyRecord(file);
  if (isTable(file)) return (byId("start").hidden ? importFile : beginWithWorkbook)(file);
  return openDesign(file);
}

function acceptDrops() {
  const hasFiles = (/** @type {DragEvent} */ event) => event.dataTransfer?.types.includes("Files");
  document.addEventListener("dragover", (event) => hasFiles(event) && event.preventDefault());
  document.addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    const file = event.dataTransfer?.files[0];
    if (file && !document.querySelector("dialog[open]")) takeFile(file);
  });
}

async function start() {
  try {
    Object.assign(catalogue, await json("workbench/catalogue"));
  } catch (/** @type {any} */ error) {
    showPage("design");
    return showFailure(error.problems, start);
  }
  await Promise.all([addLeftovers(), loadParts()]);
  const isResumed = await restore(blankDesign(formOf()));
  layout.rebuild = rebuild;
  onChange(update);
  onPage(dismissNotice);
  onPage(closeTrace);
  onPage(attachAudit);
  wirePages();
  wireStart(takeFile);
  wireToolbar(takeFile);
  wireTabs();
  wireUndo();
  wireAudit();
  wireTrace();
  acceptDrops();
  showPage(isResumed ? "design" : "start");
  update({ isReshaped: true });
}

labelPage();
start();

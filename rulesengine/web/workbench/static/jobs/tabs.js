// Keeps the job on view whole: when its tab closes or goes out of sight, and when another tab changes it.

import { button, byId, fill, h } from "../dom.js";
import { draft, follow, keepHistory } from "../draft.js";
import { closeOpenCell, keepOpenCell } from "../grid/editor.js";
import { refresh } from "../hints.js";
import { t } from "../language.js";
import { loadParts } from "../parts/library.js";
import { backUp } from "./backup.js";
import { isNews, jobCalled, loaded, onAnyTab, onOtherTab, storageTrouble } from "./store.js";

/** Takes another tab's changes to this job, unless a dialog is open. If both change it, both versions are kept. */
async function catchUp() {
  const isBusy = () => document.hidden || document.querySelector("dialog[open]");
  const id = draft.job;
  const job = isBusy() ? undefined : await jobCalled(id);
  if (!job || !isNews(job)) return;
  closeOpenCell();
  // A change made here meanwhile comes first.
  const latest = await jobCalled(id);
  if (latest && isNews(latest) && draft.job === id && !isBusy() && !document.querySelector(".editor"))
    follow(loaded(latest), t("This job was changed in another tab, and now shows that change."));
}

function showStorage() {
  const texts = {
    full: t("This browser’s storage is full, so your changes are not kept. Save this job, or delete old ones."),
    off: t("This browser cannot keep your jobs once the page is closed. Save them before you leave."),
  };
  const trouble = storageTrouble();
  // An alert that is set again is read out again.
  if (trouble && byId("storage").textContent?.startsWith(texts[trouble])) return;
  fill(byId("storage"), trouble && [h("span", null, texts[trouble]), button("", t("Back up all"), backUp)]);
}

export function wireTabs() {
  onOtherTab(catchUp);
  onAnyTab(showStorage);
  showStorage();
  document.addEventListener("visibilitychange", () => (document.hidden ? keepOpenCell() : catchUp()));
  window.addEventListener("blur", keepOpenCell);
  window.addEventListener("focus", () => Promise.all([catchUp(), loadParts().then(refresh)]));
  window.addEventListener("pagehide", () => {
    closeOpenCell();
    keepHistory();
  });
}

// The wording of the page's fixed parts.

import { notify } from "./dialogs.js";
import { byId } from "./dom.js";
import { language, switchLanguage, t } from "./language.js";

export function labelPage() {
  const texts = {
    skip: t("Skip to the result"),
    "show-start": t("Jobs"),
    "show-design": t("Design"),
    "show-audit": t("Verify a record"),
    new: t("New"),
    open: t("Open"),
    save: t("Save"),
    record: t("Record"),
    pdf: t("PDF"),
  };
  const names = {
    views: t("Views"),
    undo: t("Undo"),
    redo: t("Redo"),
    record: t("Download record"),
    pdf: t("Download PDF"),
    form: t("Design"),
    audit: t("Verify a record"),
    language: t("Language"),
    outcome: t("Result"),
  };
  const tips = { undo: t("Undo (Ctrl+Z)"), redo: t("Redo (Ctrl+Y)"), save: t("Save (Ctrl+S)") };
  for (const [id, text] of Object.entries(texts)) byId(id).textContent = text;
  for (const [id, name] of Object.entries(names)) byId(id).ariaLabel = name;
  for (const [id, tip] of Object.entries(tips)) byId(id).title = tip;
  Object.assign(byId("trace").dataset, { title: t("Where this comes from"), close: t("Close") });
  const choice = /** @type {HTMLSelectElement} */ (byId("language"));
  document.documentElement.lang = choice.value = language;
  choice.onchange = () => {
    if (switchLanguage(choice.value)) return;
    choice.value = language;
    notify(t("This browser cannot keep a language. Choose it in the browser's own settings."));
  };
}

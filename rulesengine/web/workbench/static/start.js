// The first screen: what the product does, the ways to begin, and the user's jobs.

import { chooseFile, dialog, TABLE_FILES } from "./dialogs.js";
import { button, byId, fill, h } from "./dom.js";
import { DESIGN_FILES, startFrom } from "./files.js";
import { jobList } from "./jobs/list.js";
import { onAnyTab } from "./jobs/store.js";
import { t } from "./language.js";
import { onPage, showPage } from "./pages.js";
import { listOfParts, showLibrary } from "./parts/dialog.js";
import { importFile, takesTables } from "./schedules.js";
import { blankDesign, catalogue, formOf } from "./standards.js";
import { draftFrom } from "./typical.js";

/** @type {(name: string, about: string, take: () => void) => HTMLElement} */
const card = (name, about, take) => button(".example", [h("b", null, name), h("span.help", null, about)], take);

/** @type {(fresh: Partial<import("./draft.js").Draft>, message?: string) => void} */
function begin(fresh, message = "") {
  showPage("design");
  startFrom(fresh, message);
}

/** @param {File} file */
export function beginWithWorkbook(file) {
  begin({ design: blankDesign(formOf()) });
  importFile(file);
}

function offerExamples() {
  const cards = catalogue.examples.map(({ name, file, design }) =>
    card(name, formOf(design.standard).title, () => {
      sheet.close();
      begin({ design, file }, t("Opened the example {name}.", { name }));
    }),
  );
  const sheet = dialog(t("Start from an example"), h("div.examples", null, cards));
}

/** @param {(file: File) => Promise<unknown>} takeFile */
export function wireStart(takeFile) {
  const jobs = jobList();
  const kinds = catalogue.templates.map((template) =>
    card(template.title, template.says, () => begin(draftFrom(template))),
  );
  const empty = card(t("Empty form"), t("Nothing is filled in."), () => begin({ design: blankDesign(formOf()) }));
  const files = [
    takesTables(formOf()) &&
      card(t("Import a workbook"), t("A parts list from Excel, or a CSV file."), () =>
        chooseFile(TABLE_FILES, beginWithWorkbook),
      ),
    card(t("Open a file"), t("A saved design, or a report to verify or revise."), () =>
      chooseFile(DESIGN_FILES, takeFile),
    ),
  ];
  const more = [
    catalogue.examples.length > 0 && button("", t("Examples"), offerExamples),
    listOfParts() && button("", t("Library of parts"), showLibrary),
  ];
  const purpose = t(
    "Describe the enclosure and what is in it. You get the air temperature inside, a verdict, and a report with the clause behind every number.",
  );
  fill(
    byId("start"),
    h("header", null, h("h2", null, t("Verify temperature rise in switchgear by calculation")), h("p", null, purpose)),
    h(
      "section.card",
      null,
      h("h2", null, t("Start a job")),
      h("div.examples", null, kinds, empty),
      h("h2", null, t("Or start from a file")),
      h("div.examples", null, files),
      h("div.inline", null, more),
    ),
    jobs.element,
  );
  const refresh = () => byId("start").hidden || jobs.refresh();
  onPage(refresh);
  onAnyTab(refresh);
}

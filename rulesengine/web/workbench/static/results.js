// The result beside the form. It shows a verdict only for the draft as it now stands.

import { button, byId, fill, h, panel, problemList, problemText } from "./dom.js";
import { choose, reveal } from "./form.js";
import { plural, t } from "./language.js";
import { layout } from "./layout.js";
import { nextStep } from "./next_step.js";
import { goToResult } from "./outline.js";
import { catalogue, draftForm, switchStandard } from "./standards.js";
import { folded, summaryPanels } from "./summary.js";
import { uncheckedValues } from "./typical.js";
import { banner, verdictBanner } from "./verdicts.js";

/** @typedef {import("./hints.js").View} View */

const PROBLEMS_SHOWN = 50;
let lastVerdict = "";
/** @type {(pointer: string, numbers?: unknown[]) => void} */
let choosePlot = () => {};

// On a narrow screen the verdict stays in sight, and the rest stands below the form.
const toDetails = () => button(".narrow", t("Details"), goToResult);

/**
 * Shows the verdict's banner. The same words are not set again, or a screen reader would repeat them.
 * @param {HTMLElement} verdict
 */
function showBanner(verdict) {
  if (byId("verdict").textContent !== verdict.textContent) fill(byId("verdict"), verdict);
}

/** @type {(state: "waiting" | "current" | "refused" | "failed", verdict: HTMLElement, ...details: unknown[]) => void} */
function show(state, verdict, ...details) {
  showBanner(verdict);
  byId("outcome").dataset.state = byId("form").dataset.state = state;
  byId("results").inert = state === "waiting";
  if (state !== "waiting") {
    fill(byId("results"), details);
    // The reasons for a new verdict stand at the top.
    if (verdict.textContent !== lastVerdict) byId("results").scrollTop = 0;
    lastVerdict = verdict.textContent;
  }
  // A click that closes a cell sets off a check, and must still reach its button.
  for (const id of ["record", "pdf"]) byId(id).toggleAttribute("disabled", state === "refused" || state === "failed");
}

export function showWaiting() {
  show("waiting", banner("waiting", t("Checking"), t("There is no verdict yet for the design as it stands.")));
}

/** @param {import("./checker.js").Verdict} verdict */
function bannerOf({ headline, warnings, errors = 0 }) {
  if (headline) {
    const cautions = [
      ["pass", "conditional"].includes(headline.verdict) &&
        uncheckedValues().length &&
        t("It rests on typical values."),
      warnings && plural("Mind the warning.", "Mind the warnings.", warnings),
    ];
    return verdictBanner(headline, toDetails(), cautions.filter(Boolean).join(" "));
  }
  const detail = plural(
    "There is no verdict until it is corrected.",
    "There is no verdict until they are corrected.",
    errors,
  );
  return banner("error", plural("{n} error", "{n} errors", errors), detail, toDetails());
}

/**
 * Shows a verdict ahead of its view. The numbers below it stay greyed out until the view comes.
 * @param {import("./checker.js").Verdict} verdict
 */
export function showVerdict(verdict) {
  showBanner(bannerOf(verdict));
}

/** @param {View} view */
export function showView({ summary, errors, warnings, asked = [] }) {
  const verdict = bannerOf({ headline: summary, warnings: warnings.length, errors: errors.length });
  const [ofFiles, ofFields] = [warnings.filter(({ file }) => file), warnings.filter(({ file }) => !file)];
  const remarks = [
    ofFields.length > 0 && panel(t("Warnings"), linked(ofFields)),
    ofFiles.length > 0 && folded(t("Warnings from imported files ({n})", { n: ofFiles.length }), linked(ofFiles)),
  ];
  if (!summary) return show("refused", verdict, panel(t("To correct"), linked(errors)), remarks);
  const next = nextStep(summary, switchTo);
  const lead = { panels: [next.panel, questions(asked), remarks], shown: next.shown };
  const shown = summaryPanels(summary, { reveal, chosen: layout.onView[0], pick: choose, lead, switchTo });
  choosePlot = shown.choose;
  show("current", verdict, shown.panels);
  for (const drawing of byId("results").querySelectorAll(".row svg"))
    cropDrawing(/** @type {SVGSVGElement} */ (drawing));
}

/**
 * Cuts off a drawing's empty sides, so that its text comes out larger. It comes as wide as the report's page.
 * @param {SVGSVGElement} drawing
 */
function cropDrawing(drawing) {
  const { x, y, width, height } = drawing.getBBox();
  if (width) drawing.setAttribute("viewBox", `${x - 16} ${y - 4} ${width + 32} ${height + 8}`);
}

/**
 * Shows the plot of the item on view, once the engine has sent it.
 * @param {View} [view]
 */
export function showPlot(view) {
  choosePlot(layout.onView[0], view?.summary?.numbers);
}

/** @type {(problems: import("./server.js").Problem[], retry: () => void) => void} */
export function showFailure(problems, retry) {
  const again = button("", t("Try again"), retry);
  show(
    "failed",
    banner("error", t("Not checked"), t("There is no verdict for this design."), again),
    panel(null, problemList(problems)),
  );
}

/**
 * A button that switches to the standard, or nothing if this server does not offer it.
 * @param {string} standard
 */
function switchTo(standard) {
  const form = catalogue.forms.find((each) => each.standard === standard);
  return (
    form && button("", t("Switch to {standard}", { standard: form.title }), () => switchStandard(draftForm(), standard))
  );
}

/**
 * What the pack asks of the whole design. What it asks of an item stands in the item's own place.
 * @param {import("./hints.js").Place[]} asked
 */
function questions(asked) {
  const chips = asked
    .filter(({ pointer }) => !/\/\d+\//.test(pointer))
    .map(({ pointer, label }) => button(".chip", label, () => reveal(pointer)));
  return chips.length > 0 && h("section.panel.inline", null, h("h2", null, t("Please also give")), chips);
}

/** @param {import("./hints.js").Problem[]} problems */
function linked(problems) {
  const items = problems
    .slice(0, PROBLEMS_SHOWN)
    .map((problem) =>
      h(
        "li",
        null,
        problem.label && button(".link", problem.label, () => reveal(problem.pointer)),
        problem.file && h("b", null, problem.file),
        h("p", null, problemText(problem)),
      ),
    );
  const rest = problems.length - PROBLEMS_SHOWN;
  return h("ul.plain", null, items, rest > 0 && h("li", null, t("and {n} more", { n: rest })));
}

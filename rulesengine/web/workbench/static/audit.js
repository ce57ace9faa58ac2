// For auditors and checkers: a record, verified, with its signatures, its result and its trace.

import { attempt, chooseFile, dismissNotice, download, notify } from "./dialogs.js";
import { button, fill, h, markup, panel, problemList, prose } from "./dom.js";
import { draft } from "./draft.js";
import { fileName, reviseReport } from "./files.js";
import { reveal } from "./form.js";
import { closeOpenCell } from "./grid/editor.js";
import { t } from "./language.js";
import { recordOf } from "./records.js";
import { compareRevisions } from "./revisions.js";
import { showOwnKey } from "./signing/own_key.js";
import { audited, issued, sign } from "./signing/sign.js";
import { signatureList } from "./signing/signatures.js";
import { showSigners } from "./signing/signers.js";
import { summaryPanels } from "./summary.js";
import { onceChecked } from "./typical.js";
import { banner, verdictBanner } from "./verdicts.js";
import { closeTrace } from "./why.js";

export { isRecord } from "./records.js";

/**
 * As `auditing.py` writes it.
 * @typedef {object} Audit
 * @property {boolean} ok
 * @property {string} name
 * @property {string} objection Why it may not be signed.
 * @property {boolean} onlyStrangers
 * @property {import("./signing/signatures.js").Signature[]} signatures
 * @property {{status: string, format: string, lines: string[]}} [pages]
 * @property {{headline: string, text: string}} [lapsed]
 * @property {string[][]} facts
 * @property {string[]} cautions
 * @property {import("./server.js").Problem[]} problems
 * @property {number} problemCount
 * @property {any} [summary]
 * @property {string} [trace]
 */

/** @type {{file: File} | null} */
let latest = null;
/** @type {unknown[]} */
let details = [];

const part = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
const verifyAgain = () => latest && verifyRecord(latest.file);
const stemOf = (/** @type {File} */ file) => file.name.replace(/(\.new|\.signed)*(\.record)?\.(json|pdf|html?)$/i, "");

export function wireAudit() {
  const choose = () => chooseFile(".json,.pdf,.html,.htm", verifyRecord);
  part("show-audit").textContent = t("Verify a record");
  part("audit").ariaLabel = t("Verify a record");
  fill(
    part("audit-start"),
    h("h2", null, t("Verify a record")),
    h(
      "p",
      null,
      t(
        "Drop a report or a record here. Its design is calculated again by the rules that it carries, and its signatures are checked.",
      ),
    ),
    h(
      "div.inline",
      null,
      button(".primary", t("Choose a record"), choose, { id: "choose-record" }),
      button("", t("Compare revisions"), () => compareRevisions(latest?.file ?? null)),
      button("", t("Allowed signers"), () => showSigners(verifyAgain)),
      button("", t("My key"), showOwnKey),
    ),
  );
  const signDraft = () => {
    closeOpenCell();
    onceChecked(reveal, () => sign(recordOf(draft.design), fileName(""), verifyAgain));
  };
  document.getElementById("sign")?.remove();
  part("pdf").after(button("", t("Sign"), signDraft, { id: "sign" }));
}

/** Steps are found by id, so a record's trace is on the page only while it is in sight. */
export function attachAudit() {
  fill(part("audited"), !part("audit").hidden && details);
}

/** @param {unknown[]} shown */
function show([headline, ...rest]) {
  closeTrace();
  fill(part("verified"), headline);
  details = rest;
  attachAudit();
}

/** @param {File} file */
export async function verifyRecord(file) {
  const [asked, { name }] = [{ file }, file];
  latest = asked;
  show([banner("waiting", t("Verifying"), name)]);
  const shown = await audited(file).then(
    (found) => findings(found, file),
    (error) => [
      banner("error", t("Not verified"), t("{name} could not be examined.", { name })),
      panel(null, problemList(error.problems)),
    ],
  );
  if (asked === latest) show(shown);
}

/** A new report takes the place of one that cannot be relied on. @type {(file: File, isNew: boolean) => void} */
function savePdf(file, isNew) {
  attempt(t("The report cannot be made"), async () => {
    notify(t("Making the PDF…"));
    const pdf = new File([await issued(file, "pdf")], `${stemOf(file)}${isNew ? ".new" : ""}.pdf`);
    dismissNotice();
    download(pdf, pdf.name);
    if (isNew && latest?.file === file) verifyRecord(pdf);
  });
}

/** @type {(found: Audit, file: File) => unknown} */
function headline({ ok, pages, onlyStrangers, signatures }, file) {
  const { name } = file;
  const [first, ...remarks] = pages?.lines ?? [];
  const rest = remarks.map((text) => h("p.remark", null, text));
  if (ok) {
    const detail = `${t("{name}: its result follows from its facts and rules.", { name })} ${first ?? ""}`.trim();
    const action = !pages && button("", t("Download PDF"), () => savePdf(file, false));
    const unchecked = new Set(signatures.filter((each) => each.status !== "verified").map((each) => each.kind));
    const cautions = [
      unchecked.has("key") && t("Who signed is not known until you add their public lines to your allowed signers."),
      unchecked.has("certificate") &&
        t("This page cannot check whose certificate signed it. Open the file in a PDF reader to see that."),
      signatures.some((each) => each.same_key) &&
        t("The same key made more than one signature. Count them as one person's."),
    ].filter(Boolean);
    if (!cautions.length) return [banner("genuine", t("Verified"), detail, action), rest];
    const word = unchecked.size ? t("Signers not checked") : t("Same key used twice");
    return [banner("conditional", word, [`${detail} `, h("b", null, cautions.join(" "))], action), rest];
  }
  if (onlyStrangers) {
    const detail = t(
      "{name} is signed with a key that your allowed signers do not accept. If you expect this signer, ask them for their public line.",
      { name },
    );
    return banner("fail", t("Not verified"), detail);
  }
  if (!first) return banner("fail", t("Not verified"), t("Do not rely on {name}.", { name }));
  const [kind, word] = pages?.status === "differs" ? ["fail", t("Not verified")] : ["error", t("Pages not checked")];
  const below = h("p.remark", null, t("What follows is from the record, not from the pages."));
  return [
    banner(
      kind,
      word,
      `${name}: ${first}`,
      button("", t("Make a new PDF"), () => savePdf(file, true)),
    ),
    rest,
    below,
  ];
}

/** @type {(found: Audit, file: File) => unknown} */
function signaturePanel({ signatures, objection }, file) {
  const action = signatures.length ? t("Countersign") : t("Sign this record");
  return panel(
    t("Signatures"),
    signatures.length ? signatureList(signatures) : h("p", null, t("Nobody has signed it.")),
    !objection &&
      h(
        "div",
        null,
        button("", action, () => sign(file, stemOf(file), verifyRecord)),
      ),
  );
}

/** @type {(found: Audit, file: File) => unknown[]} */
function findings(found, file) {
  const { pages, lapsed, facts, cautions, problems, problemCount, summary, trace } = found;
  // A viewer goes by the name, and could show text within a true record as if it were pages.
  const named = /\.(pdf|html?)$/i.exec(file.name)?.[1].toLowerCase().replace(/^htm$/, "html");
  if (named && named !== pages?.format) {
    const detail = t("{name} is not what its name says. Do not rely on what a viewer shows of it.", {
      name: file.name,
    });
    return [banner("fail", t("Not verified"), detail)];
  }
  const rest = problemCount - problems.length;
  return [
    headline(found, file),
    lapsed && banner("error", lapsed.headline, prose(lapsed.text)),
    summary &&
      verdictBanner(
        summary,
        button("", t("Start the next revision"), () => reviseReport(file, stemOf(file))),
      ),
    cautions.map((text) => h("p.remark", null, prose(text))),
    problemCount > 0 &&
      !found.onlyStrangers &&
      panel(t("Problems"), problemList(problems), rest > 0 && h("p", null, t("and {n} more", { n: rest }))),
    signaturePanel(found, file),
    panel(
      t("Record"),
      h(
        "dl.facts",
        null,
        facts.map(([term, text]) => [h("dt", null, term), h("dd", null, text)]),
      ),
    ),
    summary && [summaryPanels(summary).panels, panel(t("Trace"), markup("div", trace))],
  ];
}

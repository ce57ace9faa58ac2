// Signing. What is signed is one fixed record, taken when the dialog opens. The draft never holds a
// signature, so no edit can come out as signed.

import { dialog, download } from "../dialogs.js";
import { button, h, problemList, prose } from "../dom.js";
import { t } from "../language.js";
import { blob, json } from "../server.js";
import { banner, verdictBanner } from "../verdicts.js";
import { alertBox, entry, form, refusal, showingRefusal, showStep } from "./forms.js";
import { keep, kept, parcel } from "./kept.js";
import { addressOf, canSign, fingerprintOf, signatureOf, unlock } from "./keys.js";
import { cannotSign, newKeyForm, ownKey, publicLine } from "./own_key.js";
import { signatureList } from "./signatures.js";
import { readSigners, showSigners, withSigners } from "./signers.js";

/**
 * @typedef {import("./keys.js").StoredKey} StoredKey
 * @typedef {import("../audit.js").Audit} Audit
 * @typedef {(format: "pdf" | "html" | "json") => Promise<Blob>} SignedCopy
 * @typedef {object} Signing
 * @property {Blob} file A record, or a report that carries one.
 * @property {string} stem Of the files to download.
 * @property {HTMLElement} place
 * @property {(pdf: File) => void} onSigned
 */

/** @type {(file: Blob) => Promise<Audit>} */
export const audited = (file) => json("workbench/audit", { query: { parcel: true }, body: parcel({}, file) });

/** @type {(file: Blob, format: "pdf" | "html" | "json", notes?: Record<string, string>) => Promise<Blob>} */
export const issued = (file, format, { detail, ...notes } = {}) =>
  blob("workbench/issue", { query: { format, ...(detail && { detail }) }, body: parcel(notes, file) });

/**
 * The signed report, with its bytes sealed by the same key.
 * @param {Blob} file
 * @param {"pdf" | "html"} format
 * @param {Record<string, string>} notes
 * @param {(statement: string) => Promise<string>} signatureOn
 */
async function sealedReport(file, format, { detail, ...notes }, signatureOn) {
  const query = { format, to_seal: true, ...(detail && { detail }) };
  const pages = await blob("workbench/issue", { query, body: parcel(notes, file) });
  const { statement } = await json("workbench/seal", { query: { format }, body: parcel({}, pages) });
  const signature = await signatureOn(statement);
  return blob("workbench/seal", { query: { format }, body: parcel({ signature }, pages) });
}

/**
 * @param {Promise<Blob> | Blob} source
 * @param {string} stem
 * @param {Signing["onSigned"]} [onSigned]
 */
export async function sign(source, stem, onSigned = () => {}) {
  const place = h("div.stack");
  dialog(t("Sign"), place);
  async function begin() {
    showStep(place, h("p", { role: "status" }, t("Calculating it again…")));
    try {
      const signing = { file: await source, stem, place, onSigned };
      const found = await audited(signing.file);
      showStep(place, (await obstacle(found, begin)) ?? (await nextStep(signing, found, null)));
    } catch (error) {
      if (!Object(error).problems) throw error;
      showStep(place, h("p", null, t("This cannot be signed.")), problemList(Object(error).problems));
    }
  }
  await begin();
}

/** @type {(found: Audit, retry: () => void) => Promise<unknown>} */
async function obstacle({ ok, objection, onlyStrangers, signatures, summary }, retry) {
  if (!(await canSign())) return cannotSign();
  if (onlyStrangers || (ok && signatures.some((each) => each.kind === "key" && each.status !== "verified"))) {
    return [
      h(
        "p",
        null,
        t("Before you countersign, add the public line of everyone who has signed to your allowed signers."),
      ),
      signatureList(signatures),
      h(
        "div",
        null,
        button(".primary", t("Allowed signers"), () => showSigners(retry)),
      ),
    ];
  }
  if (!objection) return null;
  /** @type {{says: string, evidenceAt: string}[]} */
  const rules =
    ok && summary?.verdict === "conditional" ? summary.findings.flatMap((/** @type {any} */ e) => e.rules) : [];
  const open = rules.filter(({ evidenceAt }) => evidenceAt).map(({ says }) => h("li", null, prose(says)));
  const how = t(
    "This cannot be signed until each of these is settled, or has its evidence under “Further verification”:",
  );
  return [
    summary && verdictBanner(summary),
    open.length > 0
      ? [h("p", null, how), h("ul", null, open)]
      : h("p", null, prose(t("This cannot be signed: {objection}.", { objection }))),
    ok && h("p", null, t("Only a pass is signed, or a conditional result with evidence for all that it leaves open.")),
  ];
}

/** @type {(signing: Signing, found: Audit, secret: CryptoKey | null) => Promise<unknown>} */
async function nextStep(signing, found, secret) {
  const key = ownKey();
  if (!key) return newKeyForm(async (made) => showStep(signing.place, await nextStep(signing, found, made)));
  const [fingerprint, { lines }] = await Promise.all([fingerprintOf(key), readSigners(kept("signers"))]);
  const isListed = lines.some((line) => line.key === fingerprint);
  const roles = [t("Designer"), t("Checker"), t("Approver")];
  const content = [
    secret &&
      h(
        "p.help",
        null,
        t("Your key is made, and a copy is among your downloads. Keep that file safe, and give it to nobody."),
      ),
    h("h3", null, found.name || signing.stem),
    found.lapsed && banner("error", found.lapsed.headline, prose(found.lapsed.text)),
    verdictBanner(found.summary),
    found.cautions.map((text) => h("p.remark", null, prose(text))),
    found.signatures.length > 0 && signatureList(found.signatures),
    h("p", null, t("You sign as {name} ({address}).", { name: key.name, address: addressOf(key) })),
    h(
      "div.pairs",
      null,
      entry(t("Your role"), "role", {
        value: kept("role"),
        list: "signing-roles",
        maxlength: 200,
        autofocus: !kept("role") || Boolean(secret),
      }),
      !secret &&
        entry(t("Passphrase"), "passphrase", { type: "password", autocomplete: "current-password", autofocus: true }),
    ),
    h(
      "datalist",
      { id: "signing-roles" },
      roles.map((value) => h("option", { value })),
    ),
    !found.pages &&
      h(
        "label.inline.option",
        null,
        h("input", { type: "checkbox", name: "detail", value: "short" }),
        t("Make the short report, without the working"),
      ),
    !isListed && h("p.help", null, t("Signing adds your key to this browser’s allowed signers.")),
  ];
  return form(
    content,
    { action: t("Sign and download the PDF"), busy: t("Signing…") },
    async ({ role, passphrase, detail }) => {
      const unlocked = secret ?? (await unlock(key, passphrase));
      if (!unlocked) throw refusal(t("This passphrase does not open the key."));
      const { claims, statement } = await json("workbench/statement", {
        body: parcel({ name: key.name, role }, signing.file),
      });
      const signatureOn = (/** @type {string} */ text) => signatureOf(key, unlocked, text);
      const signature = await signatureOn(statement);
      const notes = { ...claims, signature, detail, signers: isListed ? kept("signers") : withSigners(key.line) };
      /** @type {SignedCopy} */
      const copy = (format) =>
        format === "json"
          ? issued(signing.file, format, notes)
          : sealedReport(signing.file, format, notes, signatureOn);
      const pdf = new File([await copy("pdf")], `${signing.stem}.signed.pdf`);
      // Closing the dialog calls it off.
      if (!signing.place.isConnected) return;
      if (!isListed) keep("signers", withSigners(key.line));
      keep("role", claims.role);
      download(pdf, pdf.name);
      showStep(signing.place, signedStep(signing, key, pdf, copy));
      signing.onSigned(pdf);
    },
  );
}

/** @type {(signing: Signing, key: StoredKey, pdf: File, copy: SignedCopy) => unknown} */
function signedStep({ stem }, key, pdf, copy) {
  const alert = alertBox();
  /** @type {(format: "html" | "json", ending: string) => () => void} */
  const saver = (format, ending) => () =>
    showingRefusal(alert, async () => download(await copy(format), `${stem}.signed${ending}`));
  return [
    banner(
      "pass",
      t("Signed"),
      t("{name} is among your downloads. If the design changes, it must be signed again.", { name: pdf.name }),
    ),
    h(
      "div.inline",
      null,
      button("", t("Download the PDF again"), () => download(pdf, pdf.name)),
      button("", t("Download as HTML"), saver("html", ".html")),
      button("", t("Download the signed record"), saver("json", ".record.json")),
    ),
    alert,
    publicLine(key),
  ];
}

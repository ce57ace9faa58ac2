// A record's signatures. Only one whose key the allowed signers accept is ever green.

import { capital, h } from "../dom.js";
import { t } from "../language.js";

/**
 * @typedef {object} Signature
 * @property {string} name
 * @property {string} role
 * @property {string} time
 * @property {string} status
 * @property {string[]} principals
 * @property {string} key
 * @property {string} remark
 * @property {"key" | "certificate"} kind
 * @property {string} certificate
 * @property {boolean} same_key
 */

/** @type {(signature: Signature) => string[]} */
function standing({ status, principals, kind, same_key }) {
  const who = principals.join(", ");
  if (status === "verified" && same_key) return ["conditional", "!", t("Same key: that of {who}", { who })];
  if (status === "verified") return ["pass", "✓", t("Signed with the key of {who}", { who })];
  if (status === "unchecked" && kind === "certificate")
    return ["conditional", "?", t("Certificate not checked: anyone could have made it")];
  if (status === "unchecked") return ["conditional", "?", t("Not checked: anyone could have made it")];
  if (status === "void") return ["incomplete", "–", t("Does not count while the record is not verified")];
  if (status === "not_allowed") return ["fail", "✕", t("Not accepted")];
  return ["fail", "✕", status === "invalid" ? t("Invalid") : t("Cannot be checked")];
}

/** @param {Signature[]} signatures */
export function signatureList(signatures) {
  const items = signatures.map((each) => {
    const [kind, sign, word] = standing(each);
    const time = each.time.replace("T", " ").replace(/Z$/, " UTC");
    return h(
      "li",
      null,
      h("span.tag", { "data-kind": kind }, h("span.sign", { "aria-hidden": "true" }, sign), word),
      h("p", null, t("States: {claims}", { claims: [each.name, each.role, time].filter(Boolean).join(", ") })),
      each.certificate && h("p", null, t("Its certificate names {name}", { name: each.certificate })),
      each.same_key && h("p", null, t("Same key as another signature.")),
      each.remark && h("p", null, `${capital(each.remark)}.`),
      each.key && !each.remark.includes(each.key) && h("code.help", null, each.key),
    );
  });
  return h("ul.signatures", null, items);
}

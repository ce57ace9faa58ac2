// The one thing to do next, which stands right below the figures.

import { button, byId, h, prose } from "./dom.js";
import { reveal } from "./form.js";
import { t } from "./language.js";
import { suggestionFinder } from "./suggestions.js";
import { finding, questions } from "./summary.js";
import { checklist, uncheckedValues } from "./typical.js";

/**
 * The panel with the next step, and in `shown` the parts of the summary that need not be repeated below it.
 * @type {(summary: any, switchTo: (standard: string) => unknown) => {panel: HTMLElement, shown: unknown[]}}
 */
export function nextStep(summary, switchTo) {
  const { verdict, missing, seeAlso } = summary;
  /** @type {(effect?: string) => any[]} */
  const rules = (effect) => summary.findings.find((/** @type {any} */ each) => each.effect === effect)?.rules ?? [];
  /** @type {(heading: string, shown: unknown[], ...content: unknown[]) => {panel: HTMLElement, shown: unknown[]}} */
  const step = (heading, shown, ...content) => ({
    panel: h("section.panel.next", { "aria-label": t("Next step") }, h("h2", null, heading), content),
    shown,
  });

  if (verdict === "not_applicable") {
    const [rule] = [...rules("refuse"), ...rules()];
    const other = seeAlso.find((/** @type {any} */ { standard }) => switchTo(standard));
    const hint =
      uncheckedValues().length > 0 &&
      h("p.remark", null, t("Some values are still marked typical. They may be the cause."));
    const why = [rule && finding(rule, reveal), hint];
    if (!other) return step(t("Next: change what the method does not allow"), [rule], why);
    const way = [h("p", null, switchTo(other.standard)), h("p.help", null, prose(other.says))];
    return step(t("Next: use another method, or change the design"), [rule, other], why, way);
  }
  if (missing.length) return step(t("Next: give what is still needed"), [missing], questions(missing, reveal));
  const [exceeded] = rules("fail");
  if (verdict === "fail")
    return step(
      t("Next: bring it within limits"),
      [exceeded],
      suggestionFinder(reveal),
      exceeded && finding(exceeded, reveal),
    );
  if (uncheckedValues().length) return step(t("Next: check the typical values"), [], checklist(reveal));
  const open = rules("verify").find((rule) => rule.evidenceAt);
  const report = button("", t("Make the report"), () => byId("pdf").click());
  if (open) return step(t("Next: settle what is left open"), [open], finding(open, reveal), report);
  const sign = button(".primary", t("Sign the report"), () => byId("sign").click());
  return step(t("Next: send or sign the report"), [], h("div.inline", null, sign, report));
}

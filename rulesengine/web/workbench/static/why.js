// Fetches the design's trace when a number is first clicked. The report's own script shows it.

import { attempt, dismissNotice, notify } from "./dialogs.js";
import { byId, fill, markup } from "./dom.js";
import { draft } from "./draft.js";
import { json } from "./server.js";

const PATIENCE_MS = 400;
let current = {};

/** The trace is of a design that has changed, or that is out of sight. */
export function closeTrace() {
  current = {};
  fill(byId("trace"));
  const typing = document.activeElement;
  document.querySelector(".trace-panel header button")?.click();
  if (document.activeElement !== typing) typing?.focus({ preventScroll: true });
}

export function wireTrace() {
  byId("results").addEventListener("click", (event) => {
    const number = event.target.closest("[data-step]");
    if (!number || byId("trace").firstChild) return;
    event.preventDefault();
    event.stopPropagation();
    const asked = (current = {});
    const slow = setTimeout(() => notify("Tracing…"), PATIENCE_MS);
    attempt("The trace cannot be shown", async () => {
      const { trace } = await json("workbench/trace", { body: draft.design }).finally(() => clearTimeout(slow));
      if (asked !== current) return;
      dismissNotice();
      fill(byId("trace"), markup("div", trace));
      number.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true }));
    });
  });
}

// Checks the draft as it changes. Only the reply for the draft as it now stands is ever passed on.

import { draft } from "./draft.js";
import { layout } from "./layout.js";
import { json } from "./server.js";
import { redirectQuestions } from "./typical.js";

/**
 * @typedef {{verdict: string, title: string, meaning: string}} Headline
 * @typedef {{headline?: Headline, warnings?: number, errors?: number}} Verdict
 * @typedef {object} Listeners
 * @property {(verdict: Verdict) => void} [onVerdict] Hears a large design's verdict ahead of its view.
 * @property {(view: import("./hints.js").View) => void} onView
 * @property {(problems: import("./server.js").Problem[]) => void} onFailure
 */

// Half a number is not worth an error.
const TYPING_MS = 250;
// From about 50 listed items on, the view takes long enough to notice.
const LARGE_CHARACTERS = 8000;
let latest = new AbortController();

/** @type {(ms: number) => Promise<void>} */
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** @type {(listeners: Listeners, isTyping?: boolean) => Promise<void>} */
export async function check({ onVerdict, onView, onFailure }, isTyping = false) {
  latest.abort();
  latest = new AbortController();
  const { signal } = latest;
  if (isTyping) await pause(TYPING_MS);
  if (signal.aborted) return;
  const body = JSON.stringify(draft.design);
  try {
    if (onVerdict && body.length > LARGE_CHARACTERS) {
      const verdict = await json("workbench/verdict", { body, signal });
      if (signal.aborted) return;
      onVerdict(verdict);
    }
    const view = await json("workbench/view", { query: { chosen: layout.onView.join(" ") }, body, signal });
    if (signal.aborted) return;
    redirectQuestions(view);
    onView(view);
  } catch (/** @type {any} */ error) {
    if (!error.problems) throw error;
    if (!signal.aborted) onFailure(error.problems);
  }
}

// Which of the three pages is on view.

import { byId } from "./dom.js";

const PAGES = /** @type {const} */ (["start", "design", "audit"]);
/** @typedef {typeof PAGES[number]} Page */

/** @type {((page: Page) => void)[]} */
const listeners = [];

/** @param {Page} page */
export function showPage(page) {
  for (const each of PAGES) {
    byId(each).hidden = each !== page;
    byId(`show-${each}`).ariaPressed = String(each === page);
  }
  byId("tools").hidden = page !== "design";
  for (const listener of listeners) listener(page);
}

/** @param {(page: Page) => void} listener */
export function onPage(listener) {
  listeners.push(listener);
}

export function wirePages() {
  for (const page of PAGES) byId(`show-${page}`).onclick = () => showPage(page);
}

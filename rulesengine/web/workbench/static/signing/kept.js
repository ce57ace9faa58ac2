// What this browser remembers for signing, and the jobs' bodies that carry the public part of it.

import { notify } from "../dialogs.js";
import { t } from "../language.js";

/** @typedef {"key" | "role" | "signers" | "revoked" | "revokedName"} Name */

const PREFIX = "rulesengine.signing.";
/** What the browser refused to store. @type {Map<Name, string>} */
const unstored = new Map();

/** Read at each use, since another tab may have changed it. @type {(name: Name) => string} */
export function kept(name) {
  try {
    return unstored.get(name) ?? localStorage.getItem(PREFIX + name) ?? "";
  } catch {
    return "";
  }
}

/** @type {(name: Name, text: string) => void} */
export function keep(name, text) {
  try {
    // Left there, an older list would come back as if it were this one.
    localStorage.removeItem(PREFIX + name);
    localStorage.setItem(PREFIX + name, text);
    unstored.delete(name);
  } catch {
    unstored.set(name, text);
    notify(t("This browser cannot remember your key and your signers. Load them again next time."));
  }
}

/** A job's body: a line of JSON, then files. @type {(notes: Record<string, string>, ...files: Blob[]) => Blob} */
export const parcel = (notes, ...files) =>
  new Blob([JSON.stringify({ signers: kept("signers"), revoked: kept("revoked"), ...notes }), "\n", ...files]);

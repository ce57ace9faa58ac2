// Carries a job to the server. The standalone file has a module of its own in place of this one.

import { dialog } from "./dialogs.js";
import { h } from "./dom.js";
import { t } from "./language.js";

const TOKEN = "rulesengine.token";
const NO_ANSWER = { cause: t("the server does not answer"), mend: t("See that `rulesengine serve` is running.") };
let token = "";
/** @type {Promise<boolean> | null} */
let asking = null;
try {
  token = sessionStorage.getItem(TOKEN) ?? "";
} catch {
  // Without storage, the token is asked for after each reload.
}

/**
 * Sends a job to the server. It never rejects: a failure is a reply with `errors`.
 * @param {string} path
 * @param {URLSearchParams} query
 * @param {Blob | string | undefined} body
 * @param {AbortSignal} [signal]
 * @returns {Promise<Response>}
 */
export async function send(path, query, body, signal) {
  const sent = token;
  const reply = await fetch(`${path}?${query}`, {
    method: body === undefined ? "GET" : "POST",
    body,
    headers: sent ? { Authorization: `Bearer ${sent}` } : {},
    signal,
  }).catch(() => Response.json({ errors: [NO_ANSWER] }, { status: 503 }));
  if (reply.status === 401 && (sent !== token || (await askForToken()))) return send(path, query, body, signal);
  return reply;
}

function askForToken() {
  asking ??= new Promise((resolve) => {
    const input = h("input", { id: "token", type: "password", required: true, pattern: " *[!-~]+ *" });
    const sheet = dialog(
      t("This server needs a token"),
      h("p", null, token ? t("That token is wrong.") : t("Ask whoever runs the server for it.")),
      h(
        "form.inline",
        { method: "dialog" },
        h("label", { for: "token" }, t("Token")),
        input,
        h("button.primary", { value: "given" }, t("Continue")),
      ),
    );
    input.focus();
    sheet.addEventListener("close", () => {
      asking = null;
      resolve(Boolean(sheet.returnValue));
      if (!sheet.returnValue) return;
      token = input.value.trim();
      try {
        sessionStorage.setItem(TOKEN, token);
      } catch {
        // As above.
      }
    });
  });
  return asking;
}

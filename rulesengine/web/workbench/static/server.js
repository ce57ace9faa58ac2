// Calls to the server. A refusal becomes an error with `problems`.

import { dialog } from "./dialogs.js";
import { h } from "./dom.js";

const TOKEN = "rulesengine.token";
let token = "";
let asking = null;
try {
  token = sessionStorage.getItem(TOKEN) ?? "";
} catch {
  // Without storage, the token is asked for after each reload.
}

function refusal(problems) {
  return Object.assign(new Error(problems[0].cause), { problems });
}

/** `body` is a file, text, or data to send as JSON. */
async function call(path, { query = {}, body, signal } = {}) {
  const isRaw = body instanceof Blob || typeof body === "string";
  const sent = token;
  let reply;
  try {
    reply = await fetch(`${path}?${new URLSearchParams(query)}`, {
      method: body === undefined ? "GET" : "POST",
      body: isRaw ? body : JSON.stringify(body),
      headers: sent ? { Authorization: `Bearer ${sent}` } : {},
      signal,
    });
  } catch {
    throw refusal([{ cause: "the server does not answer", mend: "See that `rulesengine serve` is running." }]);
  }
  if (reply.ok) return reply;
  if (reply.status === 401 && (sent !== token || (await askForToken()))) return call(path, { query, body, signal });
  const answer = await reply.json().catch(() => ({}));
  throw refusal(answer.errors ?? [{ cause: `the server answered with status ${reply.status}` }]);
}

function cutShort() {
  throw refusal([{ cause: "the server's answer was cut short" }]);
}

export const json = async (path, options) => (await call(path, options)).json().catch(cutShort);
export const blob = async (path, options) => (await call(path, options)).blob().catch(cutShort);

function askForToken() {
  asking ??= new Promise((resolve) => {
    const input = h("input", { id: "token", type: "password", required: true, pattern: " *[!-~]+ *" });
    const sheet = dialog(
      "This server needs a token",
      h("p", null, token ? "That token is wrong." : "Ask whoever runs the server for it."),
      h(
        "form.inline",
        { method: "dialog" },
        h("label", { for: "token" }, "Token"),
        input,
        h("button.primary", { value: "given" }, "Continue"),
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

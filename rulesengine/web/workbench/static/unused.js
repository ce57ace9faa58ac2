// The facts that a large design gives but does not need. Finding them takes its whole trace.

import { attempt } from "./dialogs.js";
import { button, fill, h } from "./dom.js";
import { draft } from "./draft.js";
import { t } from "./language.js";
import { json } from "./server.js";

export function unusedFinder() {
  const line = h("p.help", { "aria-live": "polite" });
  const find = () =>
    attempt(t("The unused facts cannot be listed"), async () => {
      const { text } = await json("workbench/unused", { body: draft.design });
      fill(line, text || t("Every fact that is given is used."));
    });
  fill(line, button(".link", t("List the facts that are given but not used"), find));
  return line;
}

// Undo and redo, by button and by key.

import { byId } from "./dom.js";
import { canRedo, canUndo, endTyping, onChange, redo, undo } from "./draft.js";
import { shortcutOf } from "./shortcuts.js";

export function wireUndo() {
  byId("undo").onclick = undo;
  byId("redo").onclick = redo;
  const paint = () => {
    byId("undo").toggleAttribute("disabled", !canUndo());
    byId("redo").toggleAttribute("disabled", !canRedo());
  };
  onChange(paint);
  paint();
  byId("form").addEventListener("focusout", endTyping);
  document.addEventListener("keydown", (event) => {
    const letter = shortcutOf(event);
    // Text that is not yet part of the design has the browser's own undo.
    const isApart = document.querySelector("dialog[open]") || document.activeElement?.matches("[data-own-undo]");
    if ((letter !== "z" && letter !== "y") || isApart || byId("design").hidden) return;
    event.preventDefault();
    (letter === "y" || event.shiftKey ? redo : undo)();
  });
}

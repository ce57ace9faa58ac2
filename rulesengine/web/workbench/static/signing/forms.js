// The small forms of the signing dialogs.

import { fill, h, problemList } from "../dom.js";

/** @type {(cause: string, hint?: string) => Error} */
export const refusal = (cause, hint) => Object.assign(new Error(cause), { problems: [{ cause, mend: hint }] });

/** @type {(label: string, name: string, attributes?: object, help?: string) => HTMLElement} */
export function entry(label, name, attributes = {}, help = "") {
  const id = `signing-${name}`;
  return h(
    "div.asked",
    null,
    h("label", { for: id }, label),
    h("input", { id, name, required: true, "aria-describedby": help && `${id}-help`, ...attributes }),
    help && h("p.help", { id: `${id}-help` }, help),
  );
}

/** Runs `task`, and shows a refusal in `alert`. @type {(alert: HTMLElement, task: () => Promise<unknown>) => Promise<void>} */
export async function showingRefusal(alert, task) {
  fill(alert);
  try {
    await task();
  } catch (error) {
    if (!Object(error).problems) throw error;
    fill(alert, problemList(Object(error).problems));
  }
}

export const alertBox = () => h("div.refused", { role: "alert" });

/**
 * A form that is sent once at a time, and shows a refusal above its buttons.
 * @param {unknown} content
 * @param {{action: string, busy?: string, others?: unknown}} buttons
 * @param {(values: Record<string, string>) => Promise<unknown>} submit
 * @returns {HTMLFormElement}
 */
export function form(content, { action, busy = action, others }, submit) {
  const [alert, go] = [alertBox(), h("button.primary", null, action)];
  /** @param {SubmitEvent} event */
  async function onsubmit(event) {
    event.preventDefault();
    if (go.ariaDisabled) return;
    const values = Object.fromEntries([...new FormData(element)].map(([name, value]) => [name, String(value)]));
    fill(go, busy).ariaDisabled = "true";
    await showingRefusal(alert, () => submit(values)).finally(() => {
      fill(go, action).ariaDisabled = null;
    });
  }
  const element = h("form.stack", { onsubmit }, content, alert, h("div.inline", null, go, others));
  return element;
}

/** Replaces a dialog's step, and moves the focus into the new one. @type {(place: HTMLElement, ...content: unknown[]) => void} */
export function showStep(place, ...content) {
  fill(place, content);
  const [first] = ["[autofocus]", "input", "button"].flatMap((each) => [...place.querySelectorAll(each)]);
  if (first instanceof HTMLElement) first.focus();
}

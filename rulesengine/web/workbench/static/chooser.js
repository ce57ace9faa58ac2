// A list that shows one item at a time. Its tabs are a drawing of the items, side by side.

import { button, capital, fill, h } from "./dom.js";
import { get, isBlank, isGroup, itemsAt, pointerOf, put, reshape } from "./draft.js";
import { rawField, valueIn } from "./fields.js";
import { groupBody } from "./groups.js";
import { hints, messages, watch } from "./hints.js";
import { plural, t } from "./language.js";
import { layout } from "./layout.js";
import { stateOf } from "./outline.js";
import { filled, markUnchecked } from "./typical.js";
import { badge } from "./verdicts.js";

/**
 * @typedef {import("./standards.js").Field} Field
 * @typedef {import("./draft.js").Path} Path
 */

// The largest box, in pixels.
const LARGEST = { width: 96, height: 56 };

/** @type {(field: Field, path: Path) => {add: () => void, content: unknown}} */
export function chooser(field, path) {
  const pointer = pointerOf(path);
  const items = itemsAt(path);
  const add = () => {
    const item = filled({}, field.fields, path);
    if (Object.keys(item).length) markUnchecked();
    insert(path, items.length, item);
  };
  if (!items.length) return { add, content: null };
  const chosen = Math.min(layout.chosen.get(pointer) ?? 0, items.length - 1);
  const own = [...path, chosen];
  layout.onView.push(pointerOf(own));
  const label = t("{item} {position}", { item: capital(field.item), position: chosen + 1 });
  const body = isGroup(items[chosen])
    ? h(
        "div.item",
        { role: "group", "aria-label": label },
        itemTools(field, path, chosen),
        messages(pointerOf(own)),
        h("div", { "data-pointer": pointerOf(own) }, groupBody(field.fields, own, field.namedBy)),
      )
    : rawField(label, own);
  const panel = h("div", { role: "tabpanel", id: `panel:${pointer}`, "aria-labelledby": tabId(own) }, body);
  return { add, content: [tabs(field, path, chosen), panel] };
}

/** @type {(path: Path) => string} */
const tabId = (path) => `tab:${pointerOf(path)}`;

/** @type {(field: Field, path: Path, index: number) => string} */
function nameOf(field, path, index) {
  const name = valueIn(get([...path, index, field.namedBy]));
  return (
    (typeof name === "string" && name.trim()) ||
    t("{item} {position}", { item: capital(field.item), position: index + 1 })
  );
}

/** @type {(path: Path, index: number) => void} */
function focusTab(path, index) {
  document.getElementById(tabId([...path, index]))?.focus();
}

/** @type {(field: Field, path: Path, chosen: number) => HTMLElement} */
function tabs(field, path, chosen) {
  const pointer = pointerOf(path);
  /** @type {number[]} */
  const positions = [...get(path).keys()];
  const choose = (/** @type {number} */ index) => {
    layout.chosen.set(pointer, index);
    layout.rebuild();
    focusTab(path, index);
  };
  const onkeydown = (/** @type {KeyboardEvent} */ event) => {
    const to = { ArrowLeft: chosen - 1, ArrowRight: chosen + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined || event.altKey) return;
    event.preventDefault();
    choose((to + positions.length) % positions.length);
  };
  const boxes = positions.map((index) => {
    const own = [...path, index];
    const [face, name] = [h("span.box"), h("span.name")];
    const tab = button("", [face, name], () => choose(index), {
      id: tabId(own),
      role: "tab",
      tabindex: index === chosen ? "0" : "-1",
      "aria-selected": String(index === chosen),
      "aria-controls": `panel:${pointer}`,
    });
    return { tab, face, name, own: pointerOf(own) };
  });
  const list = h(
    "div.boxes",
    { role: "tablist", "aria-label": field.label, onkeydown },
    boxes.map(({ tab }) => tab),
  );
  let isPlaced = false;
  watch(() => {
    const [widths, heights] = /** @type {const} */ (["width", "height"]).map((side) => {
      const sizes = boxes.map(({ own }) => hints.numbers[own]?.[field.size[side] ?? ""] ?? 0);
      const largest = Math.max(...sizes);
      return sizes.map((size) => `${Math.round(LARGEST[side] * (size > 0 ? size / largest : 0.8))}px`);
    });
    boxes.forEach(({ tab, face, name, own }, index) => {
      const result = hints.results[own];
      const verdict = hints.isCurrent ? result?.verdict : null;
      const figures = result?.values.map((each) => each?.number != null && h("span.figure-text", null, each.text));
      tab.title = nameOf(field, path, index);
      tab.style.flexBasis = widths[index];
      face.style.height = heights[index];
      face.dataset.kind = verdict ?? "";
      fill(name, isBlank(get([...path, index, field.namedBy])) ? `${index + 1}` : tab.title);
      fill(face, stateOf(own) || [verdict && badge(verdict), figures]);
    });
    if (!isPlaced) list.scrollLeft = boxes[chosen].tab.offsetLeft - list.clientWidth / 2;
    isPlaced = true;
  });
  return list;
}

/**
 * Changes which items the list has, and brings the one at `index` on view.
 * @type {(path: Path, index: number, change: (items: unknown[]) => void, message?: string) => void}
 */
function rearrange(path, index, change, message) {
  reshape(() => {
    const items = itemsAt(path);
    change(items);
    put(path, items.length ? items : undefined);
    layout.chosen.set(pointerOf(path), index);
    layout.grids.clear();
  }, message);
}

/** @type {(path: Path, index: number, item: unknown) => void} */
function insert(path, index, item) {
  layout.focusOn(pointerOf([...path, index]));
  rearrange(path, index, (items) => items.splice(index, 0, item));
}

/** @type {(field: Field, path: Path, index: number) => HTMLElement} */
function itemTools(field, path, index) {
  const { length } = get(path);
  /** @type {(text: string, action: () => void, disabled?: boolean) => HTMLElement} */
  const tool = (text, action, disabled) => {
    const label = t("{action}: {item} {position}", { action: text, item: field.item, position: index + 1 });
    return button(".quiet", text, action, { disabled, "aria-label": label });
  };
  const move = (/** @type {number} */ to) => () => {
    rearrange(path, to, (items) => items.splice(to, 0, ...items.splice(index, 1)));
    focusTab(path, to);
  };
  const duplicate = () => {
    const copy = structuredClone(get([...path, index]));
    delete copy[field.namedBy];
    insert(path, index + 1, copy);
  };
  const remove = () => {
    layout.focusOn(pointerOf(path));
    rearrange(
      path,
      index,
      (items) => items.splice(index, 1),
      t("Removed {name}.", { name: nameOf(field, path, index) }),
    );
  };
  return h(
    "div.inline.item-tools",
    null,
    length > 1 && [
      field.size.width && sizeCopier(field, path, index),
      tool(t("Move left"), move(index - 1), index === 0),
      tool(t("Move right"), move(index + 1), index === length - 1),
    ],
    tool(t("Duplicate"), duplicate),
    tool(t("Remove"), remove),
  );
}

/** @type {(field: Field, path: Path, index: number) => HTMLElement} */
function sizeCopier(field, path, index) {
  const given = () => Object.values(field.size).filter((key) => !isBlank(get([...path, index, key])));
  const copy = () => {
    const others = [...get(path).keys()].filter((other) => other !== index && isGroup(get([...path, other])));
    const change = () => {
      for (const other of others) {
        for (const key of given()) put([...path, other, key], structuredClone(get([...path, index, key])));
      }
    };
    const name = nameOf(field, path, index);
    reshape(
      change,
      plural("Copied the size of {name} to the other.", "Copied the size of {name} to the other {n}.", others.length, {
        name,
      }),
    );
  };
  const copier = button(".quiet", t("Copy size to the others"), copy, { id: `size:${pointerOf(path)}` });
  watch(() => {
    copier.disabled = !given().length;
  });
  return copier;
}

// An item seen from the front: what stands in it, at its height, on the temperature there.
// Dragging one, or the arrow keys, sets its height.

import { fill, h } from "./dom.js";
import { edit, get, pointerOf } from "./draft.js";
import { withPart } from "./fields.js";
import { hints, watch } from "./hints.js";
import { language, t } from "./language.js";

/**
 * As `front_view.py` writes it. Heights are in the unit of their field.
 * @typedef {{name: string, at: number | null, value: string, limit: string, exceeds: boolean, rank: number | null}} Thing
 * @typedef {object} Front
 * @property {string} key
 * @property {number} height
 * @property {number} width As a share of the height.
 * @property {string} quantity
 * @property {Thing[]} items
 * @property {[number, number][]} stops
 * @property {[number, string][]} marks
 */

// In pixels.
const BOX = 300;
const CHIP = { width: 124, height: 26 };
const SCALES = 154;
const MOST_SHOWN = 30;

/**
 * A round step that takes 20 to 50 presses from the floor to the top.
 * @param {number} height
 */
function stepFor(height) {
  const power = 10 ** Math.floor(Math.log10(height / 20));
  return [5, 2, 1].map((each) => each * power).find((step) => step <= height / 20) ?? power;
}

/**
 * From cool at the base, to warm at the limit, to hot beyond it.
 * @param {number} warmth
 */
function colourOf(warmth) {
  const [from, to, share] = warmth <= 1 ? ["cool", "warm", warmth] : ["warm", "hot", 0.4 + 3 * (warmth - 1)];
  return `color-mix(in oklab, var(--${from}), var(--${to}) ${Math.round(100 * Math.max(0, Math.min(share, 1)))}%)`;
}

/** @type {(field: import("./standards.js").Field, path: import("./draft.js").Path) => HTMLElement} */
export function frontView(field, path) {
  const pointer = pointerOf(path);
  const [box, scales, trayNote, foot] = [h("div.front-box"), h("div"), h("p.help.front-tray"), h("p.help")];
  const area = h("div.front-area", null, trayNote, box);
  box.append(scales);
  const element = h(
    "section.front",
    { "aria-label": t("Front view") },
    h("h4", null, t("Front view")),
    foot,
    h("div.front-frame", null, area),
  );
  /** @type {Map<number, HTMLElement>} By the item's index. They last, so that the focus does. */
  const chips = new Map();
  /** @type {{index: number, at: number} | null} */
  let dragged = null;
  let [isFresh, boxTop] = [false, 0];
  const front = () => hints.fronts[pointer];
  const unit = () => field.fields.find(({ key }) => key === front().key)?.unit ?? "";
  const inWords = (/** @type {number} */ at) => `${at.toLocaleString(language, { useGrouping: false })} ${unit()}`;

  /** @type {(index: number, at: number | null, isKey: boolean) => void} */
  function setHeight(index, at, isKey) {
    const own = [...path, index, front().key];
    front().items[index].at = at;
    edit(own, at === null ? undefined : withPart(get(own), "value", `${at} ${unit()}`), isKey);
  }

  /** @type {(at: number, step: number) => number} */
  const within = (at, step) =>
    Number(Math.max(0, Math.min(Math.round(at / step) * step, front().height)).toPrecision(10));

  /** @param {number} index */
  function chipFor(index) {
    const chip = h("div.front-chip", {
      role: "slider",
      tabindex: 0,
      "aria-orientation": "vertical",
      "aria-valuemin": 0,
    });
    let grabbedAt = Number.NaN;
    chip.addEventListener("keydown", (/** @type {KeyboardEvent} */ event) => {
      const { height, items } = front();
      const [step, at] = [stepFor(height), items[index].at ?? height];
      const to = { ArrowUp: at + step, ArrowDown: at - step, Home: 0, End: height + step, Delete: null }[event.key];
      if (to === undefined) return;
      event.preventDefault();
      setHeight(index, to === null ? null : within(to, step), true);
    });
    chip.addEventListener("pointerdown", (/** @type {PointerEvent} */ event) => {
      if (event.button) return;
      grabbedAt = event.clientY;
      chip.setPointerCapture(event.pointerId);
    });
    chip.addEventListener("pointermove", (/** @type {PointerEvent} */ { clientY }) => {
      // A click moves nothing.
      if (!dragged && !(Math.abs(clientY - grabbedAt) > 4)) return;
      const { height } = front();
      dragged = {
        index,
        at: within((height * (box.getBoundingClientRect().bottom - clientY)) / BOX, stepFor(height) / 5),
      };
      chip.style.top = `${yOf(dragged.at)}px`;
      chip.lastElementChild.textContent = inWords(dragged.at);
    });
    chip.addEventListener("lostpointercapture", () => {
      const drop = dragged;
      [dragged, grabbedAt] = [null, Number.NaN];
      if (drop) setHeight(index, drop.at, false);
    });
    chips.set(index, chip);
    area.append(chip);
    return chip;
  }

  /** @param {number} at */
  const yOf = (at) => boxTop + BOX * (1 - Math.min(at / front().height, 1));

  function paint() {
    // After the form is built anew, the last answer may be of other rows.
    isFresh ||= hints.isCurrent;
    element.hidden = !front()?.items.length;
    element.inert = !isFresh;
    if (element.hidden || dragged) return;
    const { items, height, stops, marks, quantity } = front();
    const ranked = [...items.keys()].sort((a, b) => (items[a].rank ?? items.length) - (items[b].rank ?? items.length));
    const hasFocus = (/** @type {number} */ index) => chips.get(index) === document.activeElement;
    const shown = ranked.filter((index, rank) => rank < MOST_SHOWN || hasFocus(index)).sort((a, b) => a - b);
    for (const [index, chip] of chips) if (!shown.includes(index) && chips.delete(index)) chip.remove();
    const lanes = Math.max(1, Math.floor((element.clientWidth - SCALES) / CHIP.width));
    const loose = shown.filter((index) => items[index].at === null);
    boxTop = CHIP.height * (Math.ceil(loose.length / lanes) + (loose.length ? 1.5 : 0.6));
    /** @type {{lane: number, y: number}[]} */
    const taken = [];
    for (const index of shown) {
      const { at } = items[index];
      const y = at === null ? CHIP.height * (1.4 + Math.floor(loose.indexOf(index) / lanes)) : yOf(at);
      let lane = 0;
      while (taken.some((each) => each.lane === lane && Math.abs(each.y - y) < CHIP.height - 1)) lane++;
      taken.push({ lane, y });
      const chip = chips.get(index) ?? chipFor(index);
      Object.assign(chip.style, { top: `${y}px`, left: `${box.offsetLeft + 6 + lane * CHIP.width}px` });
      describe(chip, items[index]);
    }
    const placed = taken.filter(({ y }) => y >= boxTop).map(({ lane }) => (lane + 1) * CHIP.width + 12);
    box.style.width = `${Math.max(CHIP.width + 12, Math.min(front().width * BOX, lanes * CHIP.width), ...placed)}px`;
    const colours = stops.map(([level, warmth]) => `${colourOf(warmth)} ${100 * level}%`);
    Object.assign(box.style, { marginTop: `${boxTop}px`, height: `${BOX}px` });
    box.style.backgroundImage = stops[1] && hints.isCurrent ? `linear-gradient(to top, ${colours})` : "";
    /** @type {(side: string, level: number, text: string) => HTMLElement} */
    const label = (side, level, text) => {
      const span = h(`span.front-scale.${side}`, null, text);
      span.style.top = `${100 * (1 - level)}%`;
      return span;
    };
    const heights = [0, 0.5, 1].map((level) => label("left", level, inWords(level * height)));
    fill(scales, heights, hints.isCurrent && marks.map(([level, text]) => label("right", level, text)));
    fill(trayNote, loose.length > 0 && t("No height given, so taken to be at the top:"));
    fill(
      foot,
      t("Colour and figures: {quantity}. Drag to set a height, or use the arrow keys. ▲ is nearest its limit.", {
        quantity,
      }),
      items.length > shown.length && ` ${t("Only the {n} nearest their limits are shown.", { n: shown.length })}`,
    );
  }

  /** @type {(chip: HTMLElement, thing: Thing) => void} */
  function describe(chip, { name, at, value, limit, exceeds, rank }) {
    const [figure, isTightest] = hints.isCurrent ? [value, rank === 0] : ["", false];
    const place = at === null ? t("No height") : inWords(at);
    const facts = [place, figure, limit && t("limit {limit}", { limit }), isTightest && t("nearest its limit")];
    fill(chip, h("span", null, isTightest && "▲ ", name), h("b", null, figure || (at !== null && place)));
    chip.dataset.height = at === null ? "" : place;
    chip.classList.toggle("tightest", isTightest);
    chip.classList.toggle("exceeds", hints.isCurrent && exceeds);
    chip.ariaLabel = t("Height of {name}", { name });
    chip.ariaValueMax = String(front().height);
    chip.ariaValueNow = String(at ?? front().height);
    chip.ariaValueText = facts.filter(Boolean).join(", ");
    chip.title = `${name}: ${chip.ariaValueText}`;
  }

  watch(paint);
  new ResizeObserver(() => element.isConnected && paint()).observe(element);
  return element;
}

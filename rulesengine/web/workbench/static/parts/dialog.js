// The library of parts: to look through, and to pass on as an ordinary catalogue.

import { attempt, chooseFile, dialog, download, TABLE_FILES } from "../dialogs.js";
import { button, fill, h, words } from "../dom.js";
import { refresh } from "../hints.js";
import { decimalComma, plural, t } from "../language.js";
import { json } from "../server.js";
import { catalogue } from "../standards.js";
import { addParts, allParts, deletePart, isSameFigure, loadParts, partCalled } from "./library.js";
import { figuresOf } from "./rows.js";

/**
 * @typedef {import("../standards.js").Field} Field
 * @typedef {import("./library.js").Part} Part
 */

const PARTS_SHOWN = 100;

/** @type {(fields: Field[]) => Field[]} */
const withParts = (fields) => fields.flatMap((field) => (field.parts ? [field] : withParts(field.fields ?? [])));

/** The list whose items have part numbers, if any standard has one. */
export const listOfParts = () => withParts(catalogue.forms.flatMap(({ fields }) => fields))[0];

/**
 * The library as CSV, with Excel's separator for this language. A space keeps a text from becoming a formula.
 * @param {Field} field
 */
function asCatalogue({ parts: { number, gives } }) {
  const keys = gives.filter((key) => allParts().some(({ values }) => key in values));
  const rows = [
    [...[number, ...keys].map(words), "Source"],
    ...allParts().map((part) => [part.number, ...keys.map((key) => part.values[key] ?? ""), part.source]),
  ];
  const cell = (/** @type {string} */ text) => `"${text.replace(/^[=+\-@]/, " $&").replaceAll('"', '""')}"`;
  const lines = rows.map((row) => `${row.map(cell).join(decimalComma ? ";" : ",")}\r\n`);
  return new Blob(["\ufeff", ...lines], { type: "text/csv" });
}

export async function showLibrary() {
  const field = listOfParts();
  const [list, state] = [h("div.parts"), h("div.inline", { role: "status" })];
  const search = h("input", { type: "search", placeholder: t("Find"), "aria-label": t("Find a part"), oninput: paint });
  const saver = button("", t("Download as a catalogue"), () => download(asCatalogue(field), "parts.csv"));

  function paint() {
    const wanted = search.value.trim().toLowerCase();
    const has = (/** @type {Part} */ { number, values }) =>
      `${number} ${Object.values(values)}`.toLowerCase().includes(wanted);
    const found = allParts().filter(has);
    const headings = [t("Part number"), t("Figures"), t("Source")].map((text) => h("th", { scope: "col" }, text));
    const rest = found.length - PARTS_SHOWN;
    fill(
      list,
      found.length > 0 && h("table", null, h("tr", null, headings, h("td")), found.slice(0, PARTS_SHOWN).map(line)),
      rest > 0 && h("p.help", null, t("and {n} more", { n: rest })),
    );
    search.hidden = saver.hidden = !allParts().length;
  }

  /** @param {Part} part */
  function line(part) {
    const name = part.number;
    const onchange = () => addParts([{ ...part, source: source.value.trim(), job: undefined }], true);
    const source = h("input", { value: part.source, "aria-label": t("Source of {name}", { name }), onchange });
    const remove = () => deletePart(part).then(paint);
    return h(
      "tr",
      null,
      h("th", { scope: "row" }, name, h("div.help", null, part.values.description)),
      h("td", null, figuresOf(field, part)),
      h("td", null, source),
      h("td", null, button(".quiet", t("Delete"), remove, { "aria-label": t("Delete {name}", { name }) })),
    );
  }

  /** @type {(parts: Part[], replaces: boolean) => Promise<void>} */
  async function take(parts, replaces) {
    const isKept = await addParts(parts, replaces);
    const isOther = (/** @type {Part} */ { number, values }) =>
      field.parts.gives.some((key) => !isSameFigure(values[key], partCalled(number)?.values[key]));
    const others = parts.filter(isOther);
    fill(
      state,
      h(
        "span",
        null,
        plural("The file has {n} part with a loss.", "The file has {n} parts with a loss.", parts.length),
      ),
      !isKept && h("b", null, t("This browser cannot keep them once the page is closed.")),
      others.length > 0 && [
        h(
          "b",
          null,
          plural("{n} differs from yours, which stays.", "{n} differ from yours, which stay.", others.length),
        ),
        button("", t("Take the file’s"), () => take(parts, true)),
      ],
    );
    paint();
  }

  const load = (/** @type {File} */ file) =>
    attempt(t("{name} cannot be opened", { name: file.name }), async () =>
      take(await json("workbench/parts", { query: { name: file.name }, body: file }), false),
    );
  const about = t(
    "A loss that you type beside a part number is kept here, and offered when you type that number again.",
  );
  const loader = button("", t("Add from a catalogue"), () => chooseFile(TABLE_FILES, load));
  await loadParts();
  paint();
  const sheet = dialog(
    t("Library of parts"),
    h("p.help", null, about),
    h("div.inline", null, search, loader, saver),
    state,
    list,
  );
  sheet.classList.add("wide");
  sheet.addEventListener("close", refresh);
}

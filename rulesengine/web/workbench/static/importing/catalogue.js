// The catalogue that an import fills in from: loading it, and what its figures mean.

import { chooseFile, TABLE_FILES } from "../dialogs.js";
import { button, h } from "../dom.js";
import { plural, t } from "../language.js";
import { choice } from "./sheet.js";

/**
 * @typedef {object} Controls
 * @property {boolean} isUsed
 * @property {(file: File) => void} load
 * @property {() => void} toggle
 * @property {() => void} forget
 * @property {(said: import("./reading.js").Answers) => void} say
 */

/** @type {(catalogue: import("./keeping.js").Catalogue | null, reading: import("./reading.js").Reading | null, controls: Controls) => unknown} */
export function catalogueBlock(catalogue, reading, { isUsed, load, toggle, forget, say }) {
  const text = catalogue ? t("Load another") : t("Load a catalogue");
  const loader = button("", text, () => chooseFile(TABLE_FILES, load), { id: "import-catalogue" });
  if (!catalogue) {
    const kinds = t("A table, EPLAN parts XML or BMEcat gives losses by part number. It is kept for the next job.");
    return h("div.inline", null, loader, h("span.help", null, kinds));
  }
  const { name, time, said = {} } = catalogue;
  const box = h("input", { type: "checkbox", id: "import-fills", checked: isUsed, onchange: toggle });
  const date = new Date(time).toLocaleDateString(document.documentElement.lang, { dateStyle: "medium" });
  const [parts, per] = [reading?.parts, reading?.per ?? []];
  const options = [["", t("What the file says")], ...per.map((each) => [each.per, each.label])];
  const gives = t("Its figure is");
  const isXml = isUsed && per.length > 0 && !reading?.sheets.some(({ isOfCatalogue }) => isOfCatalogue);
  const rename = () => say({ ...said, columns: feature.value.trim() ? { [per[0].key]: feature.value.trim() } : {} });
  const value = said.columns?.[per[0]?.key];
  const feature = h("input", { id: "import-feature", value, placeholder: "EF005387 [W]", onchange: rename });
  return [
    h(
      "div.inline",
      null,
      h("label", null, box, " ", t("Fill in from {name}, loaded {date}", { name, date })),
      parts != null && h("b", null, plural("{n} part found", "{n} parts found", parts)),
      loader,
      button("", t("Forget it"), forget),
    ),
    isUsed &&
      per.length > 0 &&
      h(
        "div.inline",
        null,
        h(
          "label.inline",
          null,
          gives,
          choice("import-per", gives, options, said.per ?? "", (per) => say({ ...said, per })),
        ),
        isXml && h("label.inline", null, t("Feature that has it, if it is not the usual one"), feature),
      ),
  ];
}

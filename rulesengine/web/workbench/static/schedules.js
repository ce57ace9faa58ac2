// Brings a pasted or uploaded table into a list, after showing what was read.

import { chooseFile, dialog } from "./dialogs.js";
import { button, counted, fill, h, problemList } from "./dom.js";
import { draft, get, put, reshape } from "./draft.js";
import { json } from "./server.js";
import { formOf } from "./standards.js";

const PREVIEWED = 5;

export function importSchedule(field, path) {
  const outcome = h("div", { role: "status" });
  let latest;

  async function read(body, name) {
    const reading = (latest = {});
    const list = path.filter((key) => typeof key === "string").join(".");
    const query = { standard: formOf(draft.design.standard).standard, list, name };
    fill(outcome, h("p.help", null, "Reading…"));
    const shown = await json("workbench/schedule", { query, body }).then(preview, (error) => problemList(error.problems));
    if (reading === latest) fill(outcome, shown);
  }

  function preview({ items, warnings }) {
    const existing = Array.isArray(get(path)) ? get(path) : [];
    const take = (kept) => () => {
      sheet.close();
      reshape(() => put(path, [...kept, ...items]), `Took in ${counted(items.length, field.item)}.`);
    };
    const columns = field.fields.filter(({ key }) => items.some((item) => key in item));
    const cells = (item) => columns.map(({ key }) => h("td", null, String(item[key] ?? "")));
    const table = h(
      "table",
      null,
      h("tr", null, columns.map(({ label }) => h("th", { scope: "col" }, label))),
      items.slice(0, PREVIEWED).map((item) => h("tr", null, cells(item))),
    );
    return [
      h("div.preview", null, table),
      items.length > PREVIEWED && h("p.help", null, `and ${items.length - PREVIEWED} more`),
      warnings.length > 0 && h("div.remark", null, problemList(warnings)),
      h(
        "div.inline",
        null,
        button(".primary", `Add ${counted(items.length, field.item)}`, take(existing), { disabled: !items.length }),
        existing.length > 0 && button("", `Replace the ${existing.length} listed`, take([]), { disabled: !items.length }),
      ),
    ];
  }

  const pasted = h("textarea", {
    id: "pasted",
    rows: 6,
    wrap: "off",
    spellcheck: "false",
    oninput: () => read(pasted.value, "pasted rows"),
  });
  const headings = field.fields.map(({ label }) => label.toLowerCase()).join(", ");
  const upload = () => chooseFile(".csv,.tsv,.txt,.xlsx", (file) => read(file, file.name));
  const sheet = dialog(
    `${field.label} from a table`,
    h("p.help", null, `The first row names the columns: ${headings}. A heading may give the unit in brackets.`),
    h("label", { for: "pasted" }, "Paste rows from a spreadsheet"),
    pasted,
    h("div.inline", null, "or", button("", "Upload a CSV or XLSX file", upload)),
    outcome,
  );
  pasted.focus();
}

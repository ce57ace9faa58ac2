// Brings a workbook, a table or a catalogue into the design, after showing how it is read.

import { chooseFile, dialog, notify, TABLE_FILES } from "./dialogs.js";
import { button, fill, h, problemList } from "./dom.js";
import { draft, reshape } from "./draft.js";
import { catalogueBlock } from "./importing/catalogue.js";
import { changesBlock } from "./importing/changes.js";
import { keepCatalogue, keptCatalogue, ofColumns, remember, remembered } from "./importing/keeping.js";
import { needsBlock, ownersBlock } from "./importing/owners.js";
import { rebased, uploadOf } from "./importing/reading.js";
import { choice, sheetPanel } from "./importing/sheet.js";
import { plural, t } from "./language.js";
import { layout } from "./layout.js";
import { listOfParts, showLibrary } from "./parts/dialog.js";
import { json } from "./server.js";
import { draftForm } from "./standards.js";
import { fillMissing, markUnchecked } from "./typical.js";

/**
 * @typedef {import("./importing/reading.js").Answers} Answers
 * @typedef {import("./importing/reading.js").Reading} Reading
 * @typedef {import("./importing/reading.js").Sheet} Sheet
 * @typedef {import("./standards.js").Field} Field
 * @typedef {import("./draft.js").Path} Path
 */

const HEADINGS_NAMED = 5;
const PAUSE_MS = 250;
const ENCODINGS =
  "utf-8 windows-1250 windows-1251 windows-1252 windows-1253 windows-1254 windows-1257 cp850 cp866 GBK Big5 Shift_JIS EUC-KR";

/** @param {File} file */
export const isTable = ({ name }) => TABLE_FILES.split(",").some((ending) => name.toLowerCase().endsWith(ending));

/** @param {File} file */
export function importFile(file) {
  new Importer(t("Import {name}", { name: file.name })).use(file, file.name);
}

/** @param {import("./standards.js").Form} form */
export const takesTables = ({ fields }) =>
  fields.some((field) => field.imports || field.fields?.some((each) => each.imports));

/** The buttons at the top of the form, if it has a list that a table can give. */
export function importTools() {
  const hint = t("Have its rows and sizes read from a workbook or a CSV file, and its losses from a catalogue.");
  return (
    takesTables(draftForm()) && [
      button(".quiet", t("Import a workbook"), () => chooseFile(TABLE_FILES, importFile), {
        id: "import",
        title: hint,
      }),
      button(".quiet", t("Catalogue"), () => new Importer(t("Fill in from a catalogue")), { id: "catalogue" }),
      listOfParts() && button(".quiet", t("Library"), showLibrary, { id: "library", title: t("Library of parts") }),
    ]
  );
}

/**
 * Opens the import dialog for a list. `asCells` pastes the text as plain cells after all.
 * @type {(field: Field, path: Path, text?: string, asCells?: () => void) => void}
 */
export function importSchedule(field, path, text, asCells) {
  const oninput = () => importer.use(pasted.value.trim() ? new Blob([pasted.value]) : null, "pasted rows", PAUSE_MS);
  const pasted = h("textarea", { id: "pasted", rows: 4, wrap: "off", spellcheck: "false", oninput });
  const headings = field.fields
    .filter(({ key }) => field.columns.includes(key) || !field.columns.length)
    .slice(0, HEADINGS_NAMED)
    .map(({ label }) => label)
    .join(", ");
  const upload = () => chooseFile(TABLE_FILES, (/** @type {File} */ file) => importer.use(file, file.name));
  const plainly = () => {
    importer.dialog.close();
    asCells?.();
  };
  const importer = new Importer(t("{list} from a table", { list: field.label }), path, [
    h(
      "p.help",
      null,
      t("Include the row of headings: {headings} and so on. A heading may give its unit in brackets.", { headings }),
    ),
    h("label", { for: "pasted" }, t("Paste rows from a spreadsheet")),
    pasted,
    h(
      "div.inline",
      null,
      button("", t("Upload a CSV file or a workbook"), upload),
      asCells && button("", t("It has no headings: paste it as cells"), plainly),
    ),
  ]);
  pasted.focus();
  pasted.value = text ?? "";
  if (text) oninput();
}

class Importer {
  /** @type {import("./importing/reading.js").Upload | null} */
  file = null;
  /** @type {import("./importing/keeping.js").Catalogue | null} */
  catalogue = null;
  usesCatalogue = true;
  /** @type {Map<string, string>} On where rows go, and on a revised table. */
  decisions = new Map();
  /** @type {number | null} The sheet that the user has turned to. */
  tab = null;
  /** @type {import("./importing/owners.js").Given} */
  needs = new Map();
  /** What the cells on view belong to, so that they keep their place when they are drawn again. */
  onView = "";
  latest = new AbortController();
  outcome = h("div.import");
  state = h("span.help", { role: "status" });
  actions = h("div.inline");

  /**
   * @param {string} title
   * @param {Path} path Of the list that was asked for, if one was.
   * @param {unknown[]} sources
   */
  constructor(title, path = [], sources = []) {
    this.path = path;
    this.isForCatalogue = !sources.length;
    this.outer = draftForm().fields.find((field) => field.form === "list" && field.fields.some((each) => each.imports));
    this.dialog = dialog(title, sources, this.outcome, h("div.inline.actions", null, this.actions, this.state));
    this.dialog.classList.add("importer");
    this.dialog.addEventListener("close", () => this.latest.abort());
    this.ready = keptCatalogue().then((kept) => {
      this.catalogue = kept;
    });
    this.read();
  }

  /**
   * @param {Blob | null} file
   * @param {string} name
   */
  use(file, name, pause = 0) {
    this.isForCatalogue = false;
    // An answer about one file's column says nothing of another's.
    this.decisions.clear();
    this.tab = null;
    const [before, upload] = [this.ready, file && uploadOf(file, name)];
    this.ready = before.then(async () => {
      this.file = await upload;
    });
    this.read(pause);
  }

  async read(pause = 0) {
    this.latest.abort();
    this.latest = new AbortController();
    const { signal } = this.latest;
    for (const each of this.actions.querySelectorAll("button")) each.disabled = true;
    fill(this.state, t("Reading…"));
    await Promise.all([this.ready, new Promise((resolve) => setTimeout(resolve, pause))]);
    if (signal.aborted) return;
    const catalogue = this.usesCatalogue ? this.catalogue : null;
    if (!this.file && !(catalogue && this.isForCatalogue)) return this.show(null);
    const body = {
      design: draft.design,
      file: this.file,
      catalogue: catalogue && { ...catalogue, answers: catalogue.said, earlierAnswers: catalogue.answers },
      list: this.path.filter((key) => typeof key === "string").join("."),
      holder: this.path.find((key) => typeof key === "number") ?? null,
      remembered: remembered(),
      decisions: Object.fromEntries(this.decisions),
    };
    const nothing = { sheets: [], targets: [], holders: [], changes: [], warnings: [] };
    const refused = (/** @type {any} */ { problems }) => ({ ...nothing, problems });
    const reading = await json("workbench/import", { body, signal }).catch(refused);
    if (signal.aborted) return;
    fillMissing(reading);
    this.show(reading);
  }

  /** @param {() => unknown} change */
  after(change) {
    change();
    this.read();
  }

  /** @param {Reading | null} reading */
  show(reading) {
    const [active, before] = [document.activeElement, this.onView];
    const focused = active?.id;
    // A cell that is being typed in stays open, and its removal is no edit.
    const typed = active instanceof HTMLInputElement && active.closest("td[id]") ? active : null;
    const openCell = typed?.closest("td")?.id;
    typed?.setAttribute("data-stale", "");
    const { scrollTop = 0, scrollLeft = 0 } = this.outcome.querySelector(".import-cells") ?? {};
    const { outer } = this;
    const needs = reading?.design && outer && this.file ? needsBlock(reading, outer, this.needs) : null;
    /** @type {(ids: string[], decision: string | null) => void} */
    const decide = (ids, decision) =>
      this.after(() =>
        ids.map((id) => (decision === null ? this.decisions.delete(id) : this.decisions.set(id, decision))),
      );
    fill(
      this.outcome,
      reading && this.sheets(reading),
      reading?.problems.length && problemList(reading.problems),
      reading && outer && ownersBlock(reading, outer, (name, to) => decide([`owner/${name}`], to)),
      reading && changesBlock(reading.changes, this.decisions, (ids, decision) => decide(ids, decision || null)),
      needs?.element,
      this.catalogueBlock(reading),
      reading?.warnings.length && h("div.remark", null, problemList(reading.warnings)),
    );
    fill(this.actions, reading?.design && this.taker(reading, () => needs?.write()));
    fill(this.state, reading && !reading.design && t("Nothing is taken in while a question or an error is open."));
    const cells = this.outcome.querySelector(".import-cells");
    if (before === this.onView) cells?.scrollTo(scrollLeft, scrollTop);
    const [open] = [...(cells?.querySelectorAll('[data-fate="asked"], [data-fate="bad"]') ?? [])].slice(-1);
    for (const each of [open, this.outcome.querySelector('.import-question:not(:has([aria-pressed="true"]))')])
      each?.scrollIntoView({ block: "nearest" });
    if (typed && openCell && typed.value !== typed.dataset.sent) {
      document.getElementById(openCell)?.click();
      Object.assign(document.getElementById(typed.id) ?? {}, { value: typed.value });
    }
    const same = focused && document.getElementById(focused);
    if (same) same.focus({ preventScroll: true });
  }

  /**
   * Shows the sheets. Until the user picks one, it is the first that has a question, or else the longest list.
   * @param {Reading} reading
   */
  sheets(reading) {
    const { sheets, uses } = reading;
    const asking = sheets.findIndex(({ questions }) => questions.length);
    const longest = sheets.findIndex(({ items }) => items === Math.max(...sheets.map((each) => each.items)));
    const shown = this.tab !== null && sheets[this.tab] ? this.tab : asking < 0 ? longest : asking;
    const sheet = sheets[shown];
    if (!sheet) return this.encodingChoice();
    this.onView = `${shown}/${this.file?.data.length}`;
    const tabs = sheets.map(({ name, use, questions, isHidden, isOfCatalogue }, index) => {
      const turn = () => {
        this.tab = index;
        this.show(reading);
      };
      const title = [isOfCatalogue ? this.catalogue?.name : !name && this.file?.name, name].filter(Boolean).join(": ");
      const gives = uses.find(([each]) => each === use)?.[1] ?? t("Not read");
      const about = questions.length ? plural("{n} question", "{n} questions", questions.length) : gives;
      const note = h(questions.length ? "span.import-open" : "span.help", null, about, isHidden && ` · ${t("Hidden")}`);
      return button("", [title, " ", note], turn, {
        id: `import-tab:${index}`,
        role: "tab",
        "aria-selected": String(index === shown),
      });
    });
    return [
      h("div.import-tabs", { role: "tablist", "aria-label": t("Sheets") }, tabs),
      sheetPanel(sheet, sheet.isOfCatalogue ? [] : uses, (answers) =>
        this.after(() => this.answer(sheet, sheets, answers)),
      ),
      !sheet.name && !sheet.isOfCatalogue && this.encodingChoice(),
    ];
  }

  encodingChoice() {
    const { file } = this;
    if (!file || !/\.(csv|tsv|txt)$/i.test(file.name)) return null;
    const options = [["", t("Automatic")], ...ENCODINGS.split(" ").map((each) => [each, each])];
    const set = (/** @type {string} */ encoding) =>
      this.after(() => Object.assign(file, { answers: { encoding }, sheets: {} }));
    const label = t("Encoding, if letters look wrong");
    return h(
      "label.inline.help",
      null,
      label,
      choice("import-encoding", label, options, file.answers?.encoding ?? "", set),
    );
  }

  /**
   * Takes the answers for a sheet. Sheets with the same headers and use share the answers about their columns.
   * @type {(sheet: Sheet, all: Sheet[], answers: Answers) => void}
   */
  answer(sheet, all, answers) {
    const file = sheet.isOfCatalogue ? this.catalogue : this.file;
    const isOfUse = (answers.gives ?? sheet.use) !== sheet.use;
    const alike = all.filter(
      (e) =>
        !isOfUse && e.signature === sheet.signature && e.use === sheet.use && e.isOfCatalogue === sheet.isOfCatalogue,
    );
    for (const each of file ? new Set([sheet, ...alike]) : []) {
      const wanted = each === sheet ? answers : { ...each.answers, ...ofColumns(answers) };
      const sent = file?.sheets?.[each.name] ?? each.answers;
      Object.assign(file ?? {}, { sheets: { ...file?.sheets, [each.name]: rebased(each.answers, wanted, sent) } });
    }
    // The next question may stand on another sheet.
    this.tab = sheet.questions.length ? null : all.indexOf(sheet);
  }

  /** @param {Reading | null} reading */
  catalogueBlock(reading) {
    const set = (/** @type {object} */ changes) => this.after(() => Object.assign(this, changes));
    const load = (/** @type {File} */ file) => {
      const loaded = uploadOf(file, file.name).then(({ name, data }) => {
        Object.assign(this, { catalogue: { name, data, time: Date.now() }, usesCatalogue: true });
      });
      set({ ready: Promise.all([this.ready, loaded]) });
    };
    return catalogueBlock(this.catalogue, reading, {
      isUsed: this.usesCatalogue,
      load,
      toggle: () => set({ usesCatalogue: !this.usesCatalogue }),
      say: (said) => set({ catalogue: { ...this.catalogue, said } }),
      forget: () => {
        keepCatalogue(null);
        set({ catalogue: null });
      },
    });
  }

  /** @type {(reading: Reading, complete: () => unknown) => unknown} */
  taker(reading, complete) {
    const { parts, sheets, uses } = reading;
    const counts = uses
      .filter(([use]) => use !== "catalogue")
      .map(([use, label]) => ({
        label,
        rows: sheets.reduce((sum, each) => sum + (each.use === use ? each.items : 0), 0),
      }))
      .filter(({ rows }) => rows);
    const rows = counts.reduce((sum, each) => sum + each.rows, 0);
    const lists = counts.map(({ label, rows }) => `${label} ${rows}`).join(", ");
    const message = rows
      ? plural("Took in {n} row: {lists}.", "Took in {n} rows: {lists}.", rows, { lists })
      : plural("Found {n} part in the catalogue.", "Found {n} parts in the catalogue.", parts ?? 0);
    const take = async () => {
      this.dialog.close();
      complete();
      remember(sheets);
      reshape(() => {
        Object.assign(draft, { design: reading.design });
        if (reading.hasTypical) markUnchecked();
        layout.grids.clear();
      }, message);
      if (this.catalogue && this.usesCatalogue && !(await keepCatalogue(this.catalogue))) {
        notify(`${message} ${t("This browser cannot keep the catalogue once the page is closed.")}`);
      }
    };
    return button(".primary", rows ? plural("Take in {n} row", "Take in {n} rows", rows) : t("Fill in"), take);
  }
}

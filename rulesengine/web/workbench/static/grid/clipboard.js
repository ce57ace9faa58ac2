// Rows of cells as spreadsheets put them on the clipboard.

// Excel quotes a cell that has a line break, and leaves a ditto mark or an inch sign as it is. So a quoted
// cell never reaches across a tab or a row's end, where it would swallow a row.
const CELL = /(?:"(?=[^"]*(?:\n|""))(?!\s)((?:[^"\t\r]|"")*)"|([^\t\r\n]*))(\t|\r\n?|\n|$)/gy;

/** @param {string} text */
export function rowsOf(text) {
  /** @type {string[][]} */
  const rows = [[]];
  for (const [, quoted, plain, end] of text.replace(/(\r\n?|\n)$/, "").matchAll(CELL)) {
    rows[rows.length - 1].push(quoted?.replaceAll('""', '"') ?? plain);
    if (!end) break;
    if (end !== "\t") rows.push([]);
  }
  return rows;
}

/**
 * Copies rows as text, and as a table whose format keeps a tag such as `=A1-Q1` from becoming a formula.
 * @type {(clipboard: DataTransfer, rows: string[][]) => void}
 */
export function copyRows(clipboard, rows) {
  const plain = (/** @type {string} */ text) =>
    /\n|^"/.test(text) ? `"${text.replace(/[\t\r]/g, " ").replaceAll('"', '""')}"` : text.replace(/[\t\r]/g, " ");
  const marked = (/** @type {string} */ text) => {
    const format = /^-?(0|[1-9]\d*)$/.test(text) ? "" : ` style='mso-number-format:"\\@"'`;
    return `<td${format}>${text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</td>`;
  };
  clipboard.setData("text/plain", rows.map((row) => `${row.map(plain).join("\t")}\r\n`).join(""));
  clipboard.setData(
    "text/html",
    `<table>${rows.map((row) => `<tr>${row.map(marked).join("")}</tr>`).join("")}</table>`,
  );
}

// What the engine makes of an upload, and what it is told about one.

/**
 * @typedef {import("../server.js").Problem} Problem
 * @typedef {object} Answers The keys of a design's long form, and two of the dialog's own.
 * @property {string} [gives]
 * @property {Record<string, string>} [corrections]
 * @property {Record<string, string>} [columns]
 * @property {string[]} [ignore]
 * @property {string[]} [skip]
 * @property {string[]} [accessories]
 * @property {string[]} [add]
 * @property {string[]} [multiply]
 * @property {string} [nested]
 * @property {string} [encoding]
 * @property {string} [per]
 * @typedef {object} Upload
 * @property {string} name
 * @property {string} data In Base64.
 * @property {Answers} [answers] Those on the file as a whole.
 * @property {Record<string, Answers>} [sheets]
 * @typedef {{code: string, field: string, header: string, unit: string, answers: Answers}} Choice
 * @typedef {Problem & {code: string, line: number | null, column: number | null, choices: Choice[]}} Question
 * @typedef {{number: number, key: string, text: string, cells: string[], fates: string[]}} Row
 * @typedef {{header: string, field: string, choices: Choice[]}} Column
 * @typedef {object} Sheet
 * @property {string} name
 * @property {string} use
 * @property {string} fate That of its cells, if it is not read.
 * @property {boolean} isHidden
 * @property {boolean} isOfCatalogue
 * @property {string} signature
 * @property {Answers} answers
 * @property {number} headerRow
 * @property {Row[]} rows
 * @property {Column[]} columns
 * @property {Question[]} questions
 * @property {number} items
 * @property {number} [pieces]
 * @property {number} [total]
 * @property {string} [unit]
 * @property {number} [unstated] The rows that give nothing towards the total.
 * @typedef {{code: string, owner: string, name: string, field: string, old: string, new: string, id: string}} Change
 * @typedef {object} Reading
 * @property {[string, string][]} uses Each with its label.
 * @property {{per: string, key: string, label: string}[]} per What a catalogue's figure may be stated for.
 * @property {Sheet[]} sheets
 * @property {[string, string | null][]} targets Each name in the sheets, with the holder of its rows.
 * @property {string[]} holders
 * @property {Change[]} changes
 * @property {number | null} parts
 * @property {Problem[]} problems
 * @property {Problem[]} warnings
 * @property {import("../draft.js").Group} [design] It comes once nothing is left to answer.
 * @property {string[]} missing
 * @property {boolean} [hasTypical] The page has filled in some of what was missing.
 */

/** @type {(file: Blob, name: string) => Promise<Upload>} */
export const uploadOf = (file, name) =>
  new Promise((resolve) => {
    const reader = new FileReader();
    reader.onloadend = () => resolve({ name, data: String(reader.result ?? "").replace(/^.*,/, "") });
    reader.readAsDataURL(file);
  });

/**
 * Merges answers: applies the change from `shown` to `wanted` to those that have been `sent` since.
 * @type {(shown: any, wanted: any, sent: any) => any}
 */
export function rebased(shown, wanted, sent) {
  const sample = wanted ?? shown ?? sent;
  if (typeof sample !== "object") return wanted === shown ? sent : wanted;
  const [before, after, now] = [shown, wanted, sent].map((each) => each ?? (Array.isArray(sample) ? [] : {}));
  if (Array.isArray(sample))
    return [...new Set([...now, ...after])].filter((each) => after.includes(each) || !before.includes(each));
  return Object.fromEntries(
    Object.keys({ ...after, ...now }).map((key) => [key, rebased(before[key], after[key], now[key])]),
  );
}

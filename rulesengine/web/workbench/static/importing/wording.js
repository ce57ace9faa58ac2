// The dialog's words for the engine's codes.

import { problemText } from "../dom.js";
import { t } from "../language.js";

/** @returns {Record<string, string>} */
export const fates = () => ({
  read: t("Read"),
  corrected: t("Corrected here"),
  header: t("Header"),
  not_stated: t("Taken as not stated"),
  other_column: t("Not read: it cannot change the result"),
  other_sheet: t("Not read: it cannot change the result"),
  title: t("Not read: a title"),
  total: t("Not counted: a total"),
  note: t("Not counted: a note"),
  heading: t("Not counted: a heading"),
  spare_row: t("Not counted: an empty row"),
  unused_part: t("A part that this design does not use"),
  left_out: t("Left out, as you said"),
  asked: t("A question"),
  bad: t("To be corrected"),
});

/**
 * A bad cell, and whatever else has no choices, is told in the engine's own words.
 * @type {(question: import("./reading.js").Question, column: string) => unknown}
 */
export function questionText(question, column) {
  /** @type {Record<string, string>} */
  const texts = {
    column: t("“{column}” is not read, but it could change the result. What does it give?", { column }),
    unit: t("“{column}” has numbers with no unit. What does it give?", { column }),
    rivals: t("Several columns give the same. Which is right?"),
    heading: t("This word could change what the column below it means. What does that give?"),
    nested: t("“{column}” may show the levels of a nested list. What does a part’s count stand for?", { column }),
    several: t("This row stands for several pieces, but it gives no count."),
    total: t("This row is named like a total, but the rows do not add up to it."),
    sum: t("This row may be a total of other rows."),
    remark: t("This line is not read, but it could change what the figures mean."),
    rows_above: t("These rows stand above the header, but they fit its columns."),
    second_table: t("Another table stands above the header. To count it, put its rows under the header."),
    sheet: t("This sheet is not read, but its rows could belong to the list."),
  };
  const offersField = question.choices.some(({ code }) => code !== "ignore");
  const isPlain =
    question.code in texts && (!["column", "remark"].includes(question.code) || (offersField && !question.mend));
  return isPlain ? texts[question.code] : problemText({ mend: "", ...question });
}

/** @param {import("./reading.js").Choice} choice */
export function choiceText({ code, field, header, unit }) {
  /** @type {Record<string, string>} */
  const texts = {
    read_as: unit ? t("{field}, in {unit}", { field, unit }) : field,
    rival: header,
    ignore: t("It has no bearing"),
    forget: t("As its header says"),
    count: t("Count it"),
    leave_out: t("Leave it out"),
    read_sheet: t("Read it"),
    count_tags: t("Count as many as it names"),
    for_all: t("A row’s figures are for them all"),
    per_assembly: t("For each assembly"),
    in_all: t("For all assemblies together"),
    add: t("It adds to the count"),
    multiply: t("It multiplies the count"),
    accessories: t("A further part in each row"),
    whole: t("Each figure is a whole device’s"),
  };
  return texts[code];
}

// Values and rows as plain text.

import { isIdentified, isInline, isPort, lineOf, summary, tableOf, valuesOf } from "./data.js";

/** @import { Column, Table, Value } from "./data.js" */

/** How many links a label may follow. References can go round in a circle. */
const LABEL_DEPTH = 4;

/**
 * `Flying hours` for `exemplar:Flying_hours`.
 * @param {string} term
 */
export const termLabel = (term) => term.split(/[:#/]/).at(-1)?.replaceAll("_", " ") || term;

/**
 * `date time recorded` for `dateTimeRecorded`.
 * @param {string} name
 */
export const words = (name) => name.replace(/(?<=[a-z])[A-Z](?![A-Z])/g, (letter) => ` ${letter.toLowerCase()}`);

/** @param {Table} table */
export const shortName = (table) => table.name.slice(table.name.lastIndexOf(":") + 1);

/** @param {string} date */
export const dateLabel = (date) => date.replace(/^(\d{4}-\d\d-\d\d)T(\d\d:\d\d:\d\d)Z$/, "$1 $2 UTC");

/**
 * Milliseconds, or NaN for what is no date. One without a zone is taken as UTC, wherever the reader is.
 * @param {string} date
 */
export function timeOf(date) {
  const parts = /^(\d{4}-\d\d-(\d\d))T\d\d:\d\d:\d\d(?:\.\d+)?(Z|[+-]\d\d:\d\d)?$/.exec(date.trim());
  // A browser takes 30 February for a day in March.
  if (!parts || new Date(parts[1]).getUTCDate() !== Number(parts[2])) return NaN;
  return Date.parse(parts[3] ? parts[0] : `${parts[0]}Z`);
}

const termLabels = summary.terms.map(termLabel);

/**
 * @param {Value} value
 * @param {Column} column
 * @param {number} depth
 * @returns {string}
 */
export function textOf(value, column, depth = 0) {
  if (typeof value === "string") return column.kind === "date" ? dateLabel(value) : value;
  if (typeof value === "number") return depth === 0 ? labelOf(value) : describe(value, depth, []);
  if ("t" in value) return termLabels[value.t];
  return "n" in value ? value.n : value.text;
}

/** @type {Map<number, string>} */
const labels = new Map();

/**
 * What a person would know a row by.
 * @param {number} row
 */
export function labelOf(row) {
  const label = labels.get(row) ?? describe(row, 0, []);
  labels.set(row, label);
  return label;
}

/**
 * The same, on the page of the rows in `known`, which need no mention.
 * @param {number} row
 * @param {number[]} known
 */
export const labelBeside = (row, known) => describe(row, 0, known);

/**
 * @param {number} row
 * @param {number} depth
 * @param {number[]} known
 * @returns {string}
 */
function describe(row, depth, known) {
  const table = tableOf(row);
  const firsts = table.columns
    .map((column, at) => ({ column, at, value: valuesOf(row, at)[0] }))
    .filter(({ column, value }) => value !== undefined && !isPort(column) && !known.some((it) => it === value));
  const ids = firsts.filter(({ column, value }) => isIdentifier(value, column));
  const required = firsts.filter(({ column }) => column.required && column.kind !== "date");
  const choices = [
    firsts.filter(({ at }) => at === table.shorthand),
    isIdentified(row) ? ids.slice(0, 2) : [],
    isInline(row) ? required.slice(0, 3) : [],
    required.filter(({ value }) => typeof value === "object" && "t" in value).slice(0, 1),
    required.slice(0, 2),
    firsts.slice(0, 1),
  ];
  const chosen = depth < LABEL_DEPTH ? choices.find((it) => it.length > 0) : undefined;
  const label = chosen?.map(({ column, value }) => textOf(value, column, depth + 1)).join(" · ");
  return label?.trim() ? label : `${shortName(table)} on line ${lineOf(row)}`;
}

/**
 * @param {Value} value
 * @param {Column} column
 */
function isIdentifier(value, column) {
  if (typeof value !== "number") return column.kind === "identifier";
  return isInline(value) && tableOf(value).columns.some((it) => it.kind === "identifier");
}

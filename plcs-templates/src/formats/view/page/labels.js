// Values and rows as plain text.

import { groupedBy, isIdentified, isInline, isPort, lineOf, summary, tableOf, valuesOf } from "./data.js";

/** @import { Column, Quantity, Table, Value } from "./data.js" */

/** How many links a label may follow. References can go round in a circle. */
const LABEL_DEPTH = 4;

/**
 * `Flying hours` for `exemplar:Flying_hours`. A slash in a fragment or after a prefix belongs to the name, as in `km/h`.
 * @param {string} term
 */
function localName(term) {
  const separator = term.includes("#") ? "#" : term.includes("://") ? "/" : ":";
  return term.slice(term.lastIndexOf(separator) + 1).replaceAll("_", " ") || term;
}

const measureTerms = summary.measures.flatMap((it) => [it.property ?? [], it.unit ?? []].flat());
const namesakes = groupedBy(new Set([...summary.terms, ...measureTerms]), localName);

/**
 * Two terms of one name are shown in full, as a US gallon is not a UK one.
 * @param {string} term
 */
export const termLabel = (term) => ((namesakes.get(localName(term))?.length ?? 0) > 1 ? term : localName(term));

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

/**
 * A measure is named by a term, or else by an identifier, which is shown as it is.
 * @param {string} name
 */
export const nameOf = (name) => (name.includes(":") ? termLabel(name) : name);

/** @param {Quantity} quantity */
export function unitOf(quantity) {
  const { unit } = summary.measures[quantity.m];
  return unit === null ? "" : nameOf(unit);
}

/**
 * The first name or description of a row, which says more than its identifier.
 * @param {number} row
 * @returns {string}
 */
export function captionOf(row) {
  const isText = (/** @type {number} */ inner) => isInline(inner) && tableOf(inner).columns[tableOf(inner).shorthand ?? -1]?.kind === "text";
  const inner = tableOf(row).columns.flatMap((_, at) => valuesOf(row, at).slice(0, 1)).find((it) => typeof it === "number" && isText(it));
  return typeof inner === "number" && labelOf(inner) !== labelOf(row) ? labelOf(inner) : "";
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
  const amount = firsts.find(({ value }) => typeof value === "object" && "n" in value)?.value;
  if (isInline(row) && typeof amount === "object" && "n" in amount) return `${amount.n} ${unitOf(amount)}`.trim();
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
  // A link between two instances is known by both, and each may have a label of several parts.
  const isLink = chosen?.every(({ value }) => typeof value === "number" && !isInline(value));
  const label = chosen?.map(({ column, value }) => textOf(value, column, depth + 1)).join(isLink ? " → " : " · ");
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

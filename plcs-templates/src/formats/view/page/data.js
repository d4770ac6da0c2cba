// The data in the page, and the ways to read it. A row is known by its place in `rows`.

/**
 * @typedef {{ n: string, m: number }} Quantity A number, and its place in `measures`.
 * @typedef {string | number | Quantity | { t: number } | { text: string, language: string }} Value A number is a row.
 * @typedef {Value | Value[] | { sameAs: number } | null} Cell
 * @typedef {[table: number, line: number, flags: number, ...cells: Cell[]]} Row
 * @typedef {"identifier" | "text" | "date" | "number" | "template" | "object" | "self" | "port"} Kind
 * @typedef {{ name: string, doc: string, kind: Kind, required: boolean }} Column
 * @typedef {{ name: string, doc: string, shorthand: number | null, columns: Column[] }} Table
 * @typedef {[firstLine: number, lines: string[], offset: number]} Excerpt The offset is of the place in its line.
 * @typedef {[line: number, column: number, row: number | null, message: string, excerpt: Excerpt | null, isRival: boolean]} Place
 * Only a finding's own place has its message.
 *
 * @typedef {object} Cause
 * @property {"error" | "warning"} severity
 * @property {string} rule
 * @property {string} message That of the first finding.
 * @property {number} excerpts How many places may have one.
 * @property {Place[]} places
 *
 * @typedef {object} Summary
 * @property {string} file
 * @property {string} version
 * @property {[string, string][]} header
 * @property {string | null} exchange
 * @property {boolean} isStrict
 * @property {number} objects
 * @property {number | null} explained Null if the file could not be read to its end.
 * @property {[string, number][]} unexplained
 * @property {number} errors
 * @property {number} warnings
 * @property {Table[]} tables
 * @property {number} counted The rows before this one are the instances that `check` counts.
 * @property {string[]} terms
 * @property {{ property: string | null, unit: string | null }[]} measures
 */

/** @type {{ summary: Summary, causes: Cause[], rows: Row[] }} */
export const { summary, causes, rows } = JSON.parse(document.getElementById("data")?.textContent ?? "");

export const FIRST_CELL = 3;

/** @param {number} row */
export const tableOf = (row) => summary.tables[rows[row][0]];
/** @param {number} row */
export const lineOf = (row) => rows[row][1];
/** @param {number} row */
export const isInline = (row) => (rows[row][2] & 1) !== 0;
/** @param {number} row */
export const isIdentified = (row) => (rows[row][2] & 2) !== 0;
/** @param {Column} column */
export const isPort = (column) => column.kind === "self" || column.kind === "port";

/**
 * @param {number} row
 * @param {number} column
 * @returns {Value[]}
 */
export function valuesOf(row, column) {
  const cell = rows[row][FIRST_CELL + column];
  if (cell === null || cell === undefined) return [];
  if (Array.isArray(cell)) return cell;
  return typeof cell === "object" && "sameAs" in cell ? valuesOf(cell.sameAs, column) : [cell];
}

/**
 * The row that has the values of a cell. Many versions of a document may share one long list.
 * @param {number} row
 * @param {number} column
 */
export function holderOf(row, column) {
  const cell = rows[row][FIRST_CELL + column];
  return cell && typeof cell === "object" && "sameAs" in cell ? cell.sameAs : row;
}

/**
 * The row of the outermost template that stands for the same thing: for a realized part, the asset.
 * @param {number} row
 */
export function outermost(row) {
  const [other] = tableOf(row).columns.flatMap((it, at) => (it.kind === "self" ? valuesOf(row, at) : []));
  return typeof other === "number" && tableOf(other) !== tableOf(row) ? other : row;
}

/**
 * A row, and the inline rows in it, however deep.
 * @param {number} row
 * @returns {number[]}
 */
export function withInline(row) {
  const all = [row];
  for (const holder of all) {
    tableOf(holder).columns.forEach((_, column) => {
      for (const value of valuesOf(holder, column)) if (typeof value === "number" && isInline(value)) all.push(value);
    });
  }
  return all;
}

/**
 * @template T, K
 * @param {Iterable<T>} items
 * @param {(item: T) => K} keyOf
 * @returns {Map<K, T[]>}
 */
export function groupedBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** The counted instances of each template, outermost templates first. */
export const instances = groupedBy(Array(summary.counted).keys(), tableOf);

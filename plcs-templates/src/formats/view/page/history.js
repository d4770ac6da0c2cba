// What refers to an instance, and what of that has dates and numbers. It knows only the kinds of columns.

import { FIRST_CELL, groupedBy, isInline, isPort, outermost, rows, summary, tableOf, valuesOf, withInline } from "./data.js";
import { timeOf } from "./labels.js";

/** @import { Column, Quantity } from "./data.js" */

/**
 * @typedef {{ row: number, column: Column }} Reference
 * @typedef {{ date: string, time: number, column: Column }} Dated
 * @typedef {Dated & { row: number, isReading: boolean }} Moment
 * @typedef {Dated & { row: number, quantity: Quantity }} Point
 * @typedef {{ scope: number, column: Column, terms: string[], points: Point[] }} Series
 */

/**
 * @param {Set<number>} targets
 * @returns {Reference[]}
 */
function linksTo(targets) {
  /** @type {Reference[]} */
  const found = [];
  /** @type {Set<string>} */
  const lists = new Set();
  rows.forEach((cells, row) => {
    for (let at = FIRST_CELL; at < cells.length; at++) {
      const cell = cells[at];
      if (cell === null || typeof cell === "string") continue;
      const links =
        typeof cell === "number"
          ? targets.has(cell)
          : Array.isArray(cell)
            ? cell.some((it) => typeof it === "number" && targets.has(it))
            : "sameAs" in cell && lists.has(`${cell.sameAs} ${at}`);
      if (!links) continue;
      lists.add(`${row} ${at}`);
      found.push({ row, column: tableOf(row).columns[at - FIRST_CELL] });
    }
  });
  return found;
}

/**
 * A row, and those of other templates that stand for the same thing: an asset is also a realized part.
 * @param {number} row
 */
export function sameThings(row) {
  const main = outermost(row);
  const inner = linksTo(new Set([main])).filter((it) => it.column.kind === "self" && tableOf(it.row) !== tableOf(main));
  return [...new Set([row, main, ...inner.map((it) => it.row)])];
}

/**
 * What an inline row refers to, its holder does.
 * @param {number[]} subjects
 */
export function referencesTo(subjects) {
  /** @type {Reference[]} */
  const found = [];
  const seen = new Set(subjects);
  for (let targets = new Set(subjects); targets.size > 0; ) {
    const links = linksTo(targets);
    targets = new Set();
    for (const link of links) {
      if (!isInline(link.row)) {
        if (!(isPort(link.column) && subjects.includes(link.row))) found.push(link);
      } else if (!seen.has(link.row)) {
        seen.add(link.row);
        targets.add(link.row);
      }
    }
  }
  return found;
}

/**
 * @param {number} row
 * @returns {Dated[]}
 */
function datesIn(row) {
  return tableOf(row).columns.flatMap((column, at) =>
    column.kind === "date" ? valuesOf(row, at).map(String).map((date) => ({ date, time: timeOf(date), column })) : [],
  );
}

/**
 * A row without dates only ties its subject to something, such as a state, and takes the dates of that.
 * @param {number} row
 * @param {number[]} subjects
 */
function datedRows(row, subjects) {
  const own = withInline(row);
  if (own.some((it) => datesIn(it).length > 0)) return own;
  const tied = tableOf(row)
    .columns.flatMap((column, at) => (column.kind === "template" ? valuesOf(row, at) : []))
    .flatMap((it) => (typeof it === "number" && !isInline(it) && !subjects.includes(it) ? withInline(it) : []));
  return [...own, ...tied];
}

/**
 * @param {number[]} referrers
 * @param {number[]} subjects
 * @returns {Moment[]}
 */
export function momentsOf(referrers, subjects) {
  return referrers.flatMap((row) => {
    const isReading = tableOf(row).columns.some((it) => it.kind === "number" && it.required);
    return datedRows(row, subjects).flatMap(datesIn).map((dated) => ({ ...dated, row, isReading }));
  });
}

/**
 * Numbers are of one series if they have the same property, measure and unit, and the same terms beside them.
 * @param {number[]} referrers
 * @param {number[]} subjects
 * @returns {Series[]}
 */
export function seriesOf(referrers, subjects) {
  const readings = referrers.flatMap((row) => {
    const scopes = datedRows(row, subjects);
    const [shared] = scopes.flatMap((it) => mainDate(it) ?? []);
    return scopes.flatMap((scope) => {
      const dated = mainDate(scope) ?? shared;
      return dated ? quantitiesIn(scope).map((it) => ({ ...it, scope, point: { ...dated, row, quantity: it.quantity } })) : [];
    });
  });
  const groups = groupedBy(readings, (it) => JSON.stringify([rows[it.scope][0], it.terms, it.quantity.m, it.column.name]));
  return [...groups.values()].map((group) => ({ ...group[0], points: group.map((it) => it.point) }));
}

/**
 * @param {number} row
 * @returns {Dated | undefined}
 */
function mainDate(row) {
  const dates = datesIn(row);
  return dates.find((it) => it.column.required) ?? dates[0];
}

/** @param {number} row */
function quantitiesIn(row) {
  const { columns } = tableOf(row);
  const cells = columns.flatMap((column, at) => valuesOf(row, at).map((value) => ({ column, value })));
  const terms = cells.flatMap(({ column, value }) =>
    column.required && typeof value === "object" && "t" in value ? [summary.terms[value.t]] : [],
  );
  return cells.flatMap(({ column, value }) => (typeof value === "object" && "n" in value ? [{ column, terms, quantity: value }] : []));
}

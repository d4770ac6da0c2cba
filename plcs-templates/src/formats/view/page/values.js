// Values as elements, and links to rows.

import { isInline, isPort, outermost, summary, tableOf, valuesOf } from "./data.js";
import { growing, html } from "./dom.js";
import { captionOf, labelOf, textOf, unitOf } from "./labels.js";

/** @import { Column, Table, Value } from "./data.js" */

/** @param {number} row */
export const rowAddress = (row) => `#/instance/${row}`;

/** @param {Table} table */
export const tableAddress = (table) => `#/template/${table.name}`;

/**
 * @param {number} row
 * @param {string} label
 */
export const linkTo = (row, label = labelOf(row)) => html("a", { href: rowAddress(row), title: tableOf(row).name }, label);

/**
 * As a table shows it.
 * @param {Value} value
 * @param {Column} column
 */
export function briefly(value, column) {
  if (typeof value === "number" && !isInline(value)) return linkTo(value);
  const isTerm = typeof value === "object" && "t" in value;
  return html("span", isTerm ? { title: summary.terms[value.t] } : {}, textOf(value, column));
}

/**
 * With all that the file says of it.
 * @param {Value} value
 * @param {Column} column
 * @returns {HTMLElement}
 */
function inFull(value, column) {
  /** @param {string} remark */
  const remarked = (remark) => html("div", {}, briefly(value, column), " ", html("span", { class: "quiet" }, remark));
  if (typeof value === "string") return html("div", { class: "text" }, textOf(value, column));
  if (typeof value === "object") {
    return remarked("t" in value ? summary.terms[value.t] : "n" in value ? unitOf(value) : value.language);
  }
  if (!isInline(value)) return remarked([captionOf(value), tableOf(value).name].filter(Boolean).join(" · "));
  const { name, columns, shorthand } = tableOf(value);
  const short = shorthand === null ? name : valuesOf(value, shorthand).map((it) => inFull(it, columns[shorthand]));
  return html("div", {}, short, properties(value, shorthand));
}

/**
 * Each property that has a value, and each port that leads to another instance.
 * @param {number} row
 * @param {number | null} except
 */
export function properties(row, except = null) {
  const seen = new Set(tableOf(row).columns.flatMap((it, at) => (it.kind === "port" ? [] : valuesOf(row, at))));
  const entries = tableOf(row).columns.flatMap((column, at) => {
    const values = valuesOf(row, at).filter((value) => column.kind !== "port" || !seen.has(value));
    if (values.length === 0 || at === except || (column.kind === "self" && outermost(row) !== row)) return [];
    values.forEach((value) => seen.add(value));
    const name = html("dt", { title: column.doc }, column.name, isPort(column) && " (port)");
    return [name, html("dd", {}, growing(html("div"), values, 20, (value) => inFull(value, column)))];
  });
  return entries.length > 0 && html("dl", {}, entries);
}

// The dates of all that refers to an instance, latest first.

import { groupedBy, isInline, tableOf, valuesOf } from "./data.js";
import { counted, figure, growing, html } from "./dom.js";
import { captionOf, dateLabel, labelBeside, shortName, words } from "./labels.js";
import { linkTo } from "./values.js";

/** @import { Column } from "./data.js" */
/** @import { Moment } from "./history.js" */

/**
 * Readings are in the charts, and would bury the rest, so they wait to be asked for.
 * @param {Moment[]} moments
 * @param {number[]} subjects
 * @param {Map<number, Column>} roles The property by which each row refers to the subjects.
 */
export function timeline(moments, subjects, roles) {
  /** @param {Moment} moment */
  const rank = (moment) => (Number.isNaN(moment.time) ? Number.MAX_SAFE_INTEGER : moment.time);
  const all = [...moments].sort((a, b) => rank(b) - rank(a));
  const events = all.filter((it) => !it.isReading);
  const readings = new Set(all.filter((it) => it.isReading).map((it) => it.row)).size;

  /** @param {Moment} moment */
  const entry = ({ row, date, column }) => {
    const role = isLink(row) ? ` as ${words(roles.get(row)?.name ?? "")}` : "";
    const caption = captionOf(row);
    const kind = html("span", { class: "quiet" }, `${shortName(tableOf(row))}${role}, ${words(column.name)}`);
    return html("li", {}, html("time", {}, dateLabel(date)), html("span", {}, linkTo(row, labelBeside(row, subjects)), " ", caption && `${caption} `, kind));
  };
  const [holder, box] = [html("div"), html("input", { type: "checkbox" })];
  const draw = () => holder.replaceChildren(growing(html("ol", { class: "timeline" }), box.checked ? all : events, 50, entry));
  box.checked = events.length === 0;
  box.addEventListener("change", draw);
  draw();
  const dated = new Set(moments.map((it) => it.row));
  const undated = [...groupedBy([...roles.keys()].filter((it) => !dated.has(it)), tableOf)].map(([table, rows]) => `${figure(rows.length)} ${shortName(table)}`);
  return html(
    "div",
    {},
    readings > 0 && html("label", {}, box, ` Include ${counted(readings, "reading")}`),
    holder,
    undated.length > 0 && html("p", { class: "notice" }, `Without a date, and so only in the tables below: ${undated.join(", ")}.`),
  );
}

/**
 * Whether a row joins two instances of one template, as an assembly does. It then matters which end the subject is.
 * @param {number} row
 */
function isLink(row) {
  const ends = tableOf(row).columns.flatMap((column, at) => (column.required ? valuesOf(row, at).slice(0, 1) : []));
  const tables = ends.flatMap((it) => (typeof it === "number" && !isInline(it) ? [tableOf(it)] : []));
  return new Set(tables).size < tables.length;
}

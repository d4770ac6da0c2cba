// The dates of all that refers to an instance, latest first.

import { tableOf } from "./data.js";
import { counted, growing, html } from "./dom.js";
import { dateLabel, labelBeside, shortName, words } from "./labels.js";
import { linkTo } from "./values.js";

/** @import { Moment } from "./history.js" */

/**
 * Readings are in the charts, and would bury the rest, so they wait to be asked for.
 * @param {Moment[]} moments
 * @param {number[]} subjects
 */
export function timeline(moments, subjects) {
  /** @param {Moment} moment */
  const rank = (moment) => (Number.isNaN(moment.time) ? Number.MAX_SAFE_INTEGER : moment.time);
  const all = [...moments].sort((a, b) => rank(b) - rank(a));
  const events = all.filter((it) => !it.isReading);
  const readings = new Set(all.filter((it) => it.isReading).map((it) => it.row)).size;

  /** @param {Moment} moment */
  const entry = ({ row, date, column }) =>
    html(
      "li",
      {},
      html("time", {}, dateLabel(date)),
      html("span", {}, linkTo(row, labelBeside(row, subjects)), " ", html("span", { class: "quiet" }, `${shortName(tableOf(row))}, ${words(column.name)}`)),
    );
  const [holder, box] = [html("div"), html("input", { type: "checkbox" })];
  const draw = () => holder.replaceChildren(growing(html("ol", { class: "timeline" }), box.checked ? all : events, 50, entry));
  box.checked = events.length === 0;
  box.addEventListener("change", draw);
  draw();
  return html("div", {}, readings > 0 && html("label", {}, box, ` Include ${counted(readings, "reading")}`), holder);
}

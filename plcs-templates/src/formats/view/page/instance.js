// The page of one instance.

import { chart } from "./chart.js";
import { causes, groupedBy, instances, isPort, lineOf, tableOf } from "./data.js";
import { figure, growing, html, section } from "./dom.js";
import { causeList } from "./findings.js";
import { momentsOf, referencesTo, sameThings, seriesOf } from "./history.js";
import { captionOf, labelOf } from "./labels.js";
import { rowTable } from "./table.js";
import { timeline } from "./timeline.js";
import { linkTo, properties, tableAddress } from "./values.js";

/** @import { Reference } from "./history.js" */

/** @param {number} row */
export function instancePage(row) {
  const table = tableOf(row);
  const subjects = sameThings(row);
  const references = referencesTo(subjects);
  const roles = new Map(references.filter((it) => !isPort(it.column)).map((it) => [it.row, it.column]));
  const referrers = [...roles.keys()];
  const [series, moments] = [seriesOf(referrers, subjects), momentsOf(referrers, subjects)];
  const findings = causes.flatMap((cause) => {
    const places = cause.places.filter(([, , at]) => at !== null && subjects.includes(at));
    return places.length > 0 ? [{ ...cause, message: places[0][3] || cause.message, places }] : [];
  });
  const name = instances.has(table) ? html("a", { href: tableAddress(table) }, table.name) : table.name;
  const others = subjects.slice(1).flatMap((it) => [" · also ", linkTo(it, tableOf(it).name)]);
  const caveat = findings.length > 0 && html("p", { class: "notice" }, "A value that a finding above is about may be missing from the charts.");
  return [
    html("h1", {}, labelOf(row)),
    captionOf(row) && html("p", {}, captionOf(row)),
    html("p", { class: "quiet" }, name, ` · line ${lineOf(row)}`, others),
    findings.length > 0 && section("Findings", causeList(findings, row)),
    section("Properties", properties(row) || html("p", { class: "quiet" }, "None has a value.")),
    series.length > 0 && section("Measurements", caveat, growing(html("div", { class: "charts" }), series, 24, chart)),
    moments.length > 0 && section("Timeline", timeline(moments, subjects, roles)),
    section("Referred to by", references.length > 0 ? referrerTables(references) : html("p", { class: "quiet" }, "No instance refers to it.")),
  ];
}

/** @param {Reference[]} references */
function referrerTables(references) {
  return [...groupedBy(references, (it) => tableOf(it.row))].flatMap(([table, group]) => {
    const referrers = [...new Set(group.map((it) => it.row))];
    const ways = new Set(group.map(({ column }) => (isPort(column) ? `the port ${column.name}` : column.name)));
    const dateColumn = table.columns.find((it) => it.kind === "date" && it.required);
    const remark = html("span", { class: "quiet" }, `${figure(referrers.length)}, by ${[...ways].join(" or ")}`);
    return [html("h3", {}, table.name, " ", remark), rowTable(table, referrers, 10, { sort: dateColumn?.name ?? "", descending: true, page: 0 })];
  });
}

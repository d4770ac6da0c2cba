// The first page: what is in the file, and what is wrong with it.

import { causes, instances, summary } from "./data.js";
import { counted, figure, html, section } from "./dom.js";
import { causeList } from "./findings.js";
import { tableAddress } from "./values.js";

export function verdictPage() {
  const { file, header, errors, warnings, explained, exchange, isStrict } = summary;
  const terms = [exchange && `Held to the exchange ${exchange}.`, isStrict && "Every warning counts as an error."].filter(Boolean);
  const counts = [errors ? counted(errors, "error") : "No errors", warnings ? counted(warnings, "warning") : "no warnings"];
  const fields = header.flatMap(([name, value]) => [html("dt", {}, name), html("dd", { class: "text" }, value)]);
  return [
    html("h1", {}, file),
    html("p", { class: `verdict ${errors ? "error" : warnings ? "warning" : "sound"}` }, counts.join(", ")),
    terms.length > 0 && html("p", {}, terms.join(" ")),
    fields.length > 0 ? html("dl", {}, fields) : html("p", { class: "quiet" }, "The file's header says nothing."),
    explained === null
      ? html("p", { class: "notice" }, "The file could not be read to its end, so no instances were looked for.")
      : html("div", { class: "halves" }, section("Templates", templateCounts()), section("Objects", account(explained))),
    causes.length > 0 && section("Findings", causeList(causes)),
  ];
}

/** @param {[number, Node | string][]} lines */
const tally = (lines) =>
  html("table", { class: "tally" }, lines.map(([count, name]) => html("tr", {}, html("td", { class: "number" }, figure(count)), html("td", {}, name))));

function templateCounts() {
  if (instances.size === 0) return html("p", { class: "quiet" }, "No instance of a template was found.");
  const byName = [...instances].sort(([a], [b]) => (a.name < b.name ? -1 : 1));
  return tally(byName.map(([table, rows]) => [rows.length, html("a", { href: tableAddress(table), title: table.doc }, table.name)]));
}

/** @param {number} explained */
function account(explained) {
  const { objects, unexplained } = summary;
  if (objects === 0) return [html("p", { class: "quiet" }, "The file has no objects.")];
  const unknown = unexplained.reduce((sum, [, count]) => sum + count, 0);
  const nearly = objects - explained - unknown;
  // Rounded down, so that 100% means all.
  const share = Math.floor((1000 * explained) / objects) / 10;
  return [
    html("p", {}, `Templates explain ${figure(explained)} of ${counted(objects, "object")} (${share}%).`),
    html("progress", { max: objects, value: explained, "aria-label": "Explained objects" }),
    nearly > 0 && html("p", {}, `In a near miss or an ambiguity: ${figure(nearly)}.`),
    unknown > 0 && html("p", {}, `Like nothing that a template makes, which is legal PLCS: ${figure(unknown)}.`),
    unknown > 0 && tally(unexplained.map(([block, count]) => [count, block])),
  ];
}

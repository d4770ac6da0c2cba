// The page of one template, and the search of all of them. Both keep their state in the address, for the back button.

import { instances, isIdentified } from "./data.js";
import { counted, figure, html, withCode } from "./dom.js";
import { labelOf } from "./labels.js";
import { matching, rowTable } from "./table.js";
import { tableAddress } from "./values.js";

/** @import { Table } from "./data.js" */

/**
 * @param {Table} table
 * @param {number[]} rows
 * @param {URLSearchParams} given
 */
export function templatePage(table, rows, given) {
  const page = Number.parseInt(given.get("page") ?? "") || 0;
  const state = { sort: given.get("sort") ?? "", descending: given.has("descending"), page };
  const box = html("input", { type: "search", "aria-label": "Search this table", placeholder: "Search this table", value: given.get("q") ?? "" });
  const [status, holder] = [html("span", { role: "status", class: "quiet" }), html("div")];

  const remember = () => {
    const entries = { q: box.value, sort: state.sort, descending: state.descending ? "1" : "", page: String(state.page || "") };
    const query = new URLSearchParams(Object.entries(entries).filter(([, value]) => value !== ""));
    history.replaceState(history.state, "", `${tableAddress(table)}?${query}`);
  };
  const draw = () => {
    const found = matching(rows, box.value);
    status.textContent = (found === rows ? "" : `${figure(found.length)} of `) + counted(rows.length, "instance");
    holder.replaceChildren(found.length > 0 ? rowTable(table, found, 100, state, remember) : "");
  };
  box.addEventListener("input", () => {
    state.page = 0;
    draw();
    remember();
  });
  draw();
  return [html("h1", {}, table.name), html("p", { class: "quiet" }, withCode(table.doc.split("\n\n")[0])), html("p", { class: "more" }, box, status), holder];
}

/**
 * A template whose instances are known by the query comes before those that only refer to them.
 * @param {string} query
 */
export function searchPage(query) {
  const results = [...instances].map(([table, rows]) => ({ table, rows: matching(rows, query) })).filter((it) => it.rows.length > 0);
  const wanted = query.trim().toLowerCase();
  /** @param {{ rows: number[] }} result */
  const isNamed = ({ rows }) => Number(rows.some((row) => isIdentified(row) && labelOf(row).toLowerCase().includes(wanted)));
  results.sort((a, b) => isNamed(b) - isNamed(a));
  const total = results.reduce((sum, it) => sum + it.rows.length, 0);
  const tables = results.flatMap(({ table, rows }) => {
    const link = html("a", { href: `${tableAddress(table)}?${new URLSearchParams({ q: query })}` }, table.name);
    return [html("h2", {}, link, " ", html("span", { class: "quiet" }, figure(rows.length))), rowTable(table, rows, 10)];
  });
  return [html("h1", {}, `Search for “${query}”`), html("p", { class: "quiet" }, `${counted(total, "instance")} found.`), ...tables];
}

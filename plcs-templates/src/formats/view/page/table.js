// A table of rows of one template, with search, sorting and pages.

import { holderOf, isInline, isPort, lineOf, summary, tableOf, valuesOf } from "./data.js";
import { figure, focusOn, html } from "./dom.js";
import { labelOf, textOf, timeOf, words } from "./labels.js";
import { briefly, linkTo } from "./values.js";

/** @import { Table } from "./data.js" */

/**
 * @typedef {object} TableState
 * @property {string} sort The id of a heading, or empty for the order of the file.
 * @property {boolean} descending
 * @property {number} page From 0.
 *
 * @typedef {object} Heading
 * @property {string} id
 * @property {string} name
 * @property {string} doc
 * @property {string} kind
 * @property {(row: number) => string | number | undefined} key
 * @property {(row: number) => (Node | string)[]} cell
 */

const VALUES_IN_A_CELL = 3;
/** A browser takes seconds to lay out more rows than this. */
const MOST_AT_ONCE = 5000;
const collator = new Intl.Collator("en", { numeric: true });

/** @type {Map<number, string>} */
const searchTexts = new Map();

/**
 * @param {number} row
 * @param {number} at
 * @returns {string}
 */
function cellText(row, at) {
  const column = tableOf(row).columns[at];
  let text = "";
  for (const value of isPort(column) ? [] : valuesOf(row, at)) {
    const isWithin = typeof value === "number" && isInline(value);
    text += isWithin ? tableOf(value).columns.map((_, inner) => cellText(value, inner)).join("") : `\n${textOf(value, column)}`;
    if (typeof value === "object" && "t" in value) text += `\n${summary.terms[value.t]}`;
    if (typeof value === "string" && column.kind === "date") text += `\n${value}`;
  }
  return text.toLowerCase();
}

/**
 * The rows that have every word of the query in some value, in any case.
 * @param {number[]} rows
 * @param {string} query
 */
export function matching(rows, query) {
  const wanted = query.toLowerCase().split(/[\s·]+/).filter(Boolean);
  return wanted.reduce((left, word) => left.filter(hasWord(word)), rows);
}

/**
 * A list that rows share is searched once.
 * @param {string} word
 */
function hasWord(word) {
  /** @type {Map<string, boolean>} */
  const shared = new Map();
  return (/** @type {number} */ row) => {
    const { columns } = tableOf(row);
    const own = searchTexts.get(row) ?? columns.map((_, at) => (holderOf(row, at) === row ? cellText(row, at) : "")).join("");
    searchTexts.set(row, own);
    return own.includes(word) || columns.some((_, at) => {
      if (holderOf(row, at) === row) return false;
      const key = `${holderOf(row, at)} ${at}`;
      if (!shared.has(key)) shared.set(key, cellText(row, at).includes(word));
      return shared.get(key);
    });
  };
}

/**
 * A column that is empty in all the rows is left out.
 * @param {Table} table
 * @param {number[]} rows
 * @returns {Heading[]}
 */
function headingsOf(table, rows) {
  const columns = table.columns.flatMap((column, at) => {
    if (isPort(column) || !rows.some((row) => valuesOf(row, at).length > 0)) return [];
    /** @param {number} row */
    const key = (row) => {
      const [value] = valuesOf(row, at);
      if (value === undefined) return undefined;
      if (typeof value === "string" && column.kind === "date") return timeOf(value);
      return typeof value === "object" && "n" in value ? Number(value.n.replace("inf", "Infinity")) : textOf(value, column);
    };
    /** @param {number} row */
    const cell = (row) => {
      const values = valuesOf(row, at);
      const shown = values.slice(0, VALUES_IN_A_CELL).map((value) => html("div", {}, briefly(value, column)));
      const more = values.length - shown.length;
      return more > 0 ? [...shown, linkTo(row, `and ${figure(more)} more`)] : shown;
    };
    return [{ ...column, id: column.name, key, cell }];
  });
  return [
    { id: "-instance", name: "instance", doc: "", kind: "label", key: labelOf, cell: (row) => [linkTo(row)] },
    ...columns,
    { id: "-line", name: "line", doc: "Its line in the file", kind: "number", key: lineOf, cell: (row) => [String(lineOf(row))] },
  ];
}

/**
 * Rows without a value come last, in either direction.
 * @param {number[]} rows
 * @param {Heading} heading
 * @param {boolean} descending
 */
function sortedBy(rows, heading, descending) {
  const keyed = rows.map((row) => ({ row, key: heading.key(row) }));
  const [sign, isBlank] = [descending ? -1 : 1, (/** @type {unknown} */ key) => key === undefined || Number.isNaN(key)];
  keyed.sort(({ key: a }, { key: b }) => {
    if (isBlank(a) || isBlank(b)) return Number(isBlank(a)) - Number(isBlank(b));
    if (a === b) return 0;
    return sign * (typeof a === "number" && typeof b === "number" ? a - b : collator.compare(String(a), String(b)));
  });
  return keyed.map(({ row }) => row);
}

/**
 * @param {Table} table
 * @param {number[]} rows
 * @param {number} pageSize
 * @param {TableState} state It is changed as the reader sorts and turns pages.
 * @param {() => void} changed
 */
export function rowTable(table, rows, pageSize, state = { sort: "", descending: false, page: 0 }, changed = () => {}) {
  const headings = headingsOf(table, rows);
  const lastPage = Math.max(0, Math.ceil(rows.length / pageSize) - 1);
  const [body, status] = [html("tbody"), html("span", { role: "status" })];
  let [ordered, size] = [rows, pageSize];

  /**
   * @param {string} label
   * @param {() => void} act
   */
  const button = (label, act) => {
    const element = html("button", { type: "button" }, label);
    element.addEventListener("click", () => {
      act();
      draw();
      changed();
    });
    return element;
  };
  const heads = headings.map(({ id, name, doc, kind }) => {
    const sorter = button(words(name), () => {
      Object.assign(state, { sort: id, descending: state.sort === id && !state.descending, page: 0 });
      sort();
    });
    return html("th", { scope: "col", class: kind, title: doc }, sorter);
  });
  /** @param {number} step */
  const turn = (step) => () => {
    state.page += step;
    if (grid.getBoundingClientRect().top < 0) grid.scrollIntoView();
  };
  const [previous, next] = [button("Previous", turn(-1)), button("Next", turn(1))];
  const all = button("Show all", () => {
    [size, state.page] = [rows.length, 0];
    [previous, next, all].forEach((it) => (it.hidden = true));
    focusOn(grid);
  });

  function sort() {
    const at = headings.findIndex((it) => it.id === state.sort);
    ordered = at < 0 ? rows : sortedBy(rows, headings[at], state.descending);
    heads.forEach((head, it) => (head.ariaSort = it === at ? (state.descending ? "descending" : "ascending") : null));
  }

  function draw() {
    state.page = Math.max(0, Math.min(state.page, lastPage));
    const start = state.page * size;
    const shown = ordered.slice(start, start + size);
    body.replaceChildren(...shown.map((row) => html("tr", {}, headings.map((it) => html("td", { class: it.kind }, it.cell(row))))));
    status.textContent = `Rows ${figure(start + 1)} to ${figure(start + shown.length)} of ${figure(rows.length)}`;
    previous.ariaDisabled = String(state.page === 0);
    next.ariaDisabled = String(state.page === lastPage);
  }

  sort();
  draw();
  const grid = html("table", { class: "rows", "aria-label": table.name }, html("thead", {}, html("tr", {}, heads)), body);
  return html("div", {}, html("div", { class: "scroll" }, grid), lastPage > 0 && html("p", { class: "more" }, status, previous, next, rows.length <= MOST_AT_ONCE && all));
}

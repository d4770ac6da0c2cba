// Findings, with their lines of XML.

import { outermost, tableOf } from "./data.js";
import { counted, figure, growing, html, withCode } from "./dom.js";
import { linkTo } from "./values.js";

/** @import { Cause, Excerpt, Place } from "./data.js" */

/**
 * @param {Cause[]} causes
 * @param {number | null} here The row whose page this is.
 */
export const causeList = (causes, here = null) => growing(html("div"), causes, 50, (cause) => causeBlock(cause, here));

/**
 * @param {Cause} cause
 * @param {number | null} here
 */
function causeBlock(cause, here) {
  const { severity, rule, message, places } = cause;
  const count = places.length > 1 && html("span", { class: "quiet" }, counted(places.length, "place"));
  return html(
    "article",
    { class: `cause ${severity}` },
    html("h3", {}, html("span", { class: "severity" }, severity), " ", rule, " ", count),
    html("p", { class: "text" }, withCode(message)),
    growing(html("ul"), places, 3, (place) => placeItem(cause, place, here)),
  );
}

/**
 * @param {Cause} cause
 * @param {Place} place
 * @param {number | null} here
 */
function placeItem(cause, [line, column, row, message, excerpt, isRival], here) {
  const instance = row === null ? null : outermost(row);
  const within = instance === null ? line > 0 && ", outside any instance" : here === null && [`, in ${tableOf(instance).name} `, linkTo(instance)];
  const lack =
    cause.places.length > cause.excerpts || here !== null
      ? `The page holds the XML of only the first ${figure(cause.excerpts)} places of a cause.`
      : "The file has no such line.";
  return html(
    "li",
    {},
    html("p", {}, line === 0 ? "The file as a whole" : `Line ${line}, column ${column}`, within, isRival && ", fits too"),
    message !== "" && message !== cause.message && html("p", { class: "text" }, withCode(message)),
    excerpt ? xmlLines(excerpt, line) : line > 0 && html("p", { class: "quiet" }, lack),
  );
}

/**
 * @param {Excerpt} excerpt
 * @param {number} marked
 */
function xmlLines([first, lines, offset], marked) {
  const indents = lines.filter((it) => it.trim()).map((it) => it.length - it.trimStart().length);
  const indent = Math.min(...indents);
  /**
   * A whole file may be one line, so the tag at the place stands out too.
   * @param {string} text
   */
  const pointed = (text) => {
    const end = text.indexOf(">", offset) + 1 || text.length;
    return [text.slice(indent, offset), html("b", {}, text.slice(offset, end)), text.slice(end)];
  };
  const drawn = lines.map((text, at) =>
    html(first + at === marked ? "mark" : "span", { "data-line": first + at }, html("span", {}, first + at === marked ? pointed(text) : text.slice(indent))),
  );
  return html("pre", { class: "xml" }, drawn);
}

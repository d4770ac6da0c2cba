// One series of numbers over time.

import { summary, tableOf } from "./data.js";
import { counted, growing, html, svg } from "./dom.js";
import { dateLabel, nameOf, termLabel, unitOf, words } from "./labels.js";
import { linkTo, rowAddress } from "./values.js";

/** @import { Point, Series } from "./history.js" */

const PLOT = { width: 440, right: 426, top: 10, height: 150, flatHeight: 16, footer: 26 };
/** With more points than this the dots would hide the line, which goes through all of them. */
const MOST_DOTS = 200;
const MINUTE = 60_000;
const DAY = 1440 * MINUTE;

/** @param {Point} point */
const amountOf = (point) => Number(point.quantity.n);

/** @param {Point} point */
const readingText = (point) => `${point.quantity.n} ${unitOf(point.quantity)}`.trim();

/** @param {Series} series */
export function chart({ scope, column, terms, points }) {
  const { property, unit } = summary.measures[points[0].quantity.m];
  const isMain = tableOf(scope).columns.find((it) => it.kind === "number") === column;
  const title = property === null ? words(column.name) : nameOf(property);
  const others = terms.filter((it) => it !== property && it !== unit).map(termLabel);
  if (!isMain && title.toLowerCase() !== words(column.name)) others.push(words(column.name));
  /** @param {Point} point */
  const isDrawable = (point) => Number.isFinite(point.time) && Number.isFinite(amountOf(point));
  const drawn = points.filter(isDrawable).sort((a, b) => a.time - b.time);
  const undrawn = points.filter((it) => !isDrawable(it));
  const latest = drawn.at(-1);
  return html(
    "figure",
    {},
    html(
      "figcaption",
      {},
      html("h3", {}, title, unit !== null && ` (${nameOf(unit)})`),
      html("span", { class: "quiet" }, [...others, latest ? `latest ${readingText(latest)}` : []].flat().join(" · ")),
    ),
    drawn.length > 0 && plot(drawn, title),
    undrawn.length > 0 && html("p", { class: "notice" }, `Not drawn: ${counted(undrawn.length, "value")} without a finite number or a possible date.`),
    html("details", {}, html("summary", {}, counted(points.length, "value")), growing(html("ul"), [...undrawn, ...drawn], 20, pointItem)),
  );
}

/** @param {Point} point */
const pointItem = (point) => html("li", {}, html("span", { class: "quiet" }, dateLabel(point.date)), " ", linkTo(point.row, readingText(point)));

/**
 * @param {Point[]} points In order of time.
 * @param {string} title
 */
function plot(points, title) {
  const amounts = points.map(amountOf);
  const levels = levelsFor(amounts.reduce((a, b) => Math.min(a, b)), amounts.reduce((a, b) => Math.max(a, b)));
  const left = 14 + 6.6 * Math.max(...levels.map((it) => levelLabel(it).length));
  const [start, end] = [points[0].time, points[points.length - 1].time];
  const x = scale(start, end, left + 8, PLOT.right);
  const bottom = PLOT.top + (levels.length > 1 ? PLOT.height : PLOT.flatHeight);
  const y = scale(levels[0], levels[levels.length - 1], bottom, PLOT.top);

  const grid = levels.flatMap((level) => [
    svg("line", { x1: left, x2: PLOT.right + 8, y1: y(level), y2: y(level) }),
    svg("text", { x: left - 6, y: y(level) + 4, "text-anchor": "end" }, levelLabel(level)),
  ]);
  const ticks = start === end ? { middle: start } : { start, middle: (start + end) / 2, end };
  const dates = Object.entries(ticks).map(([anchor, time]) => {
    const text = new Date(time).toISOString().slice(0, end - start < 3 * MINUTE ? 19 : end - start < 3 * DAY ? 16 : 10).replace("T", " ");
    return svg("text", { x: x(time), y: bottom + PLOT.footer - 6, "text-anchor": anchor }, text);
  });
  const dots = (points.length > MOST_DOTS ? [] : points).map((point) => {
    const dot = svg("circle", { cx: x(point.time), cy: y(amountOf(point)), r: 3.5 });
    // The list of values has the same links, for the keyboard.
    return svg("a", { href: rowAddress(point.row), tabindex: -1 }, svg("title", {}, `${dateLabel(point.date)}: ${readingText(point)}`), dot);
  });
  const line = svg("polyline", { points: points.map((it) => `${x(it.time)},${y(amountOf(it))}`).join(" ") });
  const label = `${title}: a chart of ${counted(points.length, "value")} over time`;
  return svg("svg", { viewBox: `0 0 ${PLOT.width} ${bottom + PLOT.footer}`, role: "img", "aria-label": label }, grid, dates, line, dots);
}

/**
 * Halves keep the span of the largest numbers finite.
 * @param {number} low
 * @param {number} high
 * @param {number} from
 * @param {number} to
 * @returns {(value: number) => number}
 */
function scale(low, high, from, to) {
  const span = high / 2 - low / 2;
  return (value) => Number((from + (to - from) * (span > 0 ? (value / 2 - low / 2) / span : 0.5)).toFixed(2));
}

/**
 * Round numbers that enclose a range, or its own ends where floating point has none.
 * @param {number} low
 * @param {number} high
 */
function levelsFor(low, high) {
  if (low === high) return [low];
  const rough = (high - low) / 4;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((it) => it * power >= rough) ?? 10);
  const first = Math.floor(low / step);
  const count = Math.ceil(high / step) - first + 1;
  const levels = count >= 2 && count <= 8 ? Array.from({ length: count }, (_, at) => (first + at) * step) : [NaN];
  return levels.every(Number.isFinite) ? levels : [low, high];
}

/** @param {number} level */
const levelLabel = (level) => String(Number(level.toPrecision(15)));

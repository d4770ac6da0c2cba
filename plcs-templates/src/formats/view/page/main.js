// The frame of every page, and the choice of a page by the address.

import { instances, rows, summary } from "./data.js";
import { focusOn, html } from "./dom.js";
import { instancePage } from "./instance.js";
import { searchPage, templatePage } from "./search.js";
import { verdictPage } from "./verdict.js";

const content = html("main");
const searchBox = html("input", { type: "search", "aria-label": "Search all instances", placeholder: "Search all instances" });

function pageHere() {
  const [, path = "", name = "", query = ""] = /^#\/(\w*)\/?([^?]*)\??(.*)$/.exec(location.hash) ?? [];
  const given = new URLSearchParams(query);
  searchBox.value = path === "search" ? (given.get("q") ?? "") : "";
  const template = [...instances].find(([table]) => table.name === name || encodeURI(table.name) === name);
  if (path === "") return verdictPage();
  if (path === "search") return searchPage(searchBox.value);
  if (path === "template" && template) return templatePage(...template, given);
  if (path === "instance" && /^\d+$/.test(name) && Number(name) < rows.length) return instancePage(Number(name));
  return [html("h1", {}, "No such page"), html("p", {}, "This address may be of a page that was made from another file.")];
}

/**
 * The last pages that were drawn, so that the back button finds each as it was left.
 * @type {Map<string, HTMLElement>}
 */
const drawn = new Map();
const PAGES_KEPT = 20;

function show() {
  // The other pages keep their state in their address.
  const isKept = location.hash.startsWith("#/instance/");
  const page = (history.state !== null && drawn.get(location.hash)) || html("div", {}, pageHere());
  drawn.delete(location.hash);
  if (isKept) {
    drawn.set(location.hash, page);
    searchBox.value = "";
  }
  if (drawn.size > PAGES_KEPT) drawn.delete([...drawn.keys()][0]);
  content.replaceChildren(page);
  const heading = content.querySelector("h1");
  document.title = [...new Set([heading?.textContent, summary.file])].join(" – ");
  return heading;
}

searchBox.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && searchBox.value.trim()) location.hash = `#/search?${new URLSearchParams({ q: searchBox.value })}`;
});
window.addEventListener("hashchange", () => {
  focusOn(show());
  // An address that has been visited has a state, and the browser scrolls back to where the reader was.
  if (history.state === null) window.scrollTo(0, 0);
  history.replaceState("visited", "");
});
history.replaceState("visited", "");
document.body.replaceChildren(
  html("header", {}, html("a", { href: "#/" }, summary.file), searchBox),
  content,
  html("footer", {}, `Written by plcs ${summary.version}. Its checks are not an official test of conformance.`),
);
show();

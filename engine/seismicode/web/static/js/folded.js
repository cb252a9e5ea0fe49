// The inputs that most buildings do without, folded away by topic, with a search across them.

import { directions, titleBlock } from "./basics.js";
import { h, matches } from "./dom.js";
import { fieldBlock } from "./field.js";
import { leftovers } from "./leftovers.js";
import { listBlock } from "./list-table.js";
import { goToInput } from "./reveal.js";
import { givenAnywhere } from "./scopes.js";
import { on, spelled, state } from "./store.js";

const opened = new Set(); // the folds that the user has opened, which stay open when the form is drawn again
const filled = new Set(); // the lists that had entries when the form was last drawn
let query = "";
let holder = null;

function fold(key, title, blocks) {
  if (!blocks.length) return null;
  const details = h(
    "details",
    { "data-fold": key, open: opened.has(key) },
    h("summary", { "data-focus": `fold ${key}` }, title, h("span.count")),
    blocks,
  );
  details.addEventListener("toggle", () => query || opened[details.open ? "add" : "delete"](key));
  return details;
}

/** A closed fold says how many of its values are in use. */
function countGiven() {
  const given = (block) =>
    Number(block.dataset.given ?? (block.dataset.name && givenAnywhere(spelled(block.dataset.name))) ?? 0);
  for (const details of holder?.querySelectorAll("details") ?? []) {
    const count = [...details.querySelectorAll(".block")].reduce((sum, block) => sum + given(block), 0);
    details.querySelector(".count").textContent = count ? `${count} given` : "";
  }
}
on("edit", countGiven);

function search(words) {
  query = words.trim() && words;
  holder.querySelector("input[type=search]").value = words;
  for (const block of holder.querySelectorAll("[data-search]")) block.hidden = !matches(block.dataset.search, query);
  for (const details of holder.querySelectorAll("details")) {
    details.hidden = !details.querySelector("[data-search]:not([hidden])");
    details.open = query ? true : opened.has(details.dataset.fold);
  }
  const above = [...document.querySelectorAll("#essentials [data-search]")].filter(
    (block) => query && matches(block.dataset.search, query),
  );
  const nothing = holder.querySelector(".nothing");
  nothing.hidden = !above.length && Boolean(holder.querySelector("details:not([hidden])"));
  nothing.textContent = above.length
    ? `Also above: ${above.map((block) => block.querySelector("label, h3").textContent.trim()).join("; ")}.`
    : "No input has those words.";
}

/** An input of this topic that is a column of a table which stands under another. */
const columnBlock = (list, column) =>
  h(
    "div.block.column",
    { "data-search": `${column.name} ${column.title} ${column.topic}` },
    h("div.caption", null, column.title, " ", h("code", null, column.key)),
    h(
      "button",
      { onclick: () => goToInput(column.name), "aria-label": `Enter ${column.key} by ${list.item}` },
      `Enter by ${list.item}`,
    ),
  );

function columnBlocks(topic, folded) {
  const elsewhere = state.form.lists.filter((list) => list.topic !== topic || !folded.includes(list));
  const wanted = (column) =>
    column.topic === topic && !column.essential.length && (!column.computed || column.usually_given);
  return elsewhere.flatMap((list) => list.columns.filter(wanted).map((column) => columnBlock(list, column)));
}

export function folded(topics, fields, lists) {
  for (const list of lists) {
    // A list that gains entries, as from a file, is shown.
    if (givenAnywhere(list.key) && !filled.has(list.name)) opened.add(list.topic);
    filled[givenAnywhere(list.key) ? "add" : "delete"](list.name);
  }
  const byTopic = [...new Set([...topics, ...lists.map((list) => list.topic)])].map((topic) => {
    const own = fields.filter((field) => field.topic === topic && (!field.hidden || givenAnywhere(field.key)));
    const replaces = (field) => field.computed && !field.usually_given;
    const inputs = [
      ...own.filter((field) => !replaces(field)).map(fieldBlock),
      ...lists.filter((list) => list.topic === topic).map(listBlock),
    ];
    const computed = fold(`${topic} rules`, "Replace a computed value", own.filter(replaces).map(fieldBlock));
    return fold(topic, topic || "Other", [...inputs, ...columnBlocks(topic, lists), computed].filter(Boolean));
  });
  holder = h(
    "div.folded",
    null,
    h(
      "div.heading",
      null,
      h("h2", null, "More inputs"),
      h("input", {
        type: "search",
        placeholder: "Find an input",
        "aria-label": "Find an input",
        "data-focus": "search",
        oninput: ({ target }) => search(target.value),
      }),
    ),
    h("p.help.nothing", { role: "status" }),
    byTopic,
    fold("*directions", "Directions", [directions()]),
    fold("*title", "Title block of the report", titleBlock()),
    fold("*other", "Also in this file", leftovers()),
  );
  countGiven();
  search(query);
  return holder;
}

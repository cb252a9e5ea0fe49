// Reading the editions themselves: their tables and rules, and what changed from one to another.

import { channel } from "./api.js";
import { byId, fill, h, matches, written } from "./dom.js";
import { building, on, state } from "./store.js";

const contents = channel("contents");
const provisions = channel("provision");
const diffs = channel("diff");

const failing = (holder) => (error) => fill(holder, h("p.notice.fail", null, error.message));
const showing =
  (holder) =>
  ({ html }) =>
    fill(holder, written(html));
const waiting = (holder) => fill(holder, h("p.help", null, "Reading…"));

function editionMenu(current, onchange) {
  const { editions } = state.standards.find((standard) => standard.name === state.form.standard);
  return h(
    "select",
    { onchange },
    editions.map(({ id, title }) => h("option", { value: id, selected: id === current }, title)),
  );
}

export function drawTables() {
  const edition = editionMenu(state.form.chosen.at(-1).id, loadContents);
  const search = h("input", {
    type: "search",
    placeholder: "Find a table or rule",
    "aria-label": "Find a table or rule",
    oninput: drawIndex,
  });
  const index = h("div.index");
  const content = h("div.paper", { tabindex: 0, role: "region", "aria-label": "The table or rule" });
  let items = [];
  let current;

  function choose(name) {
    current = name;
    for (const button of index.querySelectorAll("button")) button.setAttribute("aria-current", button.value === name);
    provisions.send({ edition: edition.value, name }, showing(waiting(content)), failing(content));
  }

  function drawIndex() {
    const found = items.filter((item) => matches(`${item.name} ${item.title} ${item.ref}`, search.value));
    fill(
      index,
      [...new Set(found.map((item) => item.group))].map((group) => [
        h("h3", null, group),
        found
          .filter((item) => item.group === group)
          .map(({ name, title, ref }) =>
            h(
              "button",
              { value: name, "aria-current": String(name === current), onclick: () => choose(name) },
              title,
              h("small", null, [ref, name].filter(Boolean).join(" · ")),
            ),
          ),
      ]),
      !found.length && h("p.help", null, "Nothing has those words."),
    );
  }

  function loadContents() {
    provisions.cancel();
    waiting(content);
    contents.send(
      { edition: edition.value },
      (reply) => {
        items = reply.items;
        drawIndex();
        if (items.length) choose((items.find((item) => item.name === current) ?? items[0]).name);
      },
      failing(content),
    );
  }

  edition.setAttribute("aria-label", "Edition");
  fill(byId("tables"), h("div.side", null, edition, search, index), content);
  loadContents();
}

let reloadChanges = () => {};
on("edit", () => reloadChanges());

export function drawChanges() {
  const { editions } = state.standards.find((standard) => standard.name === state.form.standard);
  const ids = (state.form.chosen.length > 1 ? state.form.chosen : editions).map((edition) => edition.id);
  const [old, recent] = [ids.at(-2), ids.at(-1)].map((id) => editionMenu(id, load));
  const content = h("div.paper", { tabindex: 0, role: "region", "aria-label": "The changes" });

  const touching = h("input", { type: "checkbox", onchange: load });
  const formulas = h("input", { type: "checkbox", onchange: load });

  function load() {
    const body = { ...building(), old: old.value, new: recent.value, touching: touching.checked };
    diffs.send({ ...body, formulas: formulas.checked }, showing(waiting(content)), failing(content));
  }

  reloadChanges = () => touching.checked && load();
  fill(
    byId("changes"),
    h(
      "div.buttons",
      null,
      h("label", null, "From ", old),
      h("label", null, "to ", recent),
      h("label", null, touching, ` Only what touches this ${state.form.subject}`),
      h("label", null, formulas, " Show formulas"),
    ),
    content,
  );
  load();
}

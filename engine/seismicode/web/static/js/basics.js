// The file's own keys: its name, units, editions, directions and title block.

import { ask } from "./api.js";
import { capital, h, newId, switcher } from "./dom.js";
import { bound, errorSlot, located } from "./field.js";
import { attempt, say } from "./message.js";
import { building, has, put, replace, restructure, spelled, state } from "./store.js";

const SYSTEMS = [
  ["us", "US"],
  ["si", "SI"],
];

/** An edition that declares one of these keys keeps it. */
const titleKeys = () => state.form.title_block.filter((key) => !state.form.fields.some(({ name }) => name === key));

/** The keys that have their place here. */
export const ownKeys = () => ["name", "units", "compare", ...titleKeys()].map(spelled);

function textField(key, title) {
  const id = newId();
  return h(
    "div.field.block.text",
    { "data-name": key, "data-search": `${title} title block report` },
    h("div.caption", null, h("label", { for: id }, title)),
    bound({ kind: "text" }, [spelled(key)], { id }),
    errorSlot(),
  );
}

const changeUnits = attempt((units) =>
  replace(async (work) => {
    const { document } = await ask("units", { ...building(work), units });
    const same = JSON.stringify({ ...work.document, [spelled("units")]: units }) === JSON.stringify(document);
    const text = `Results, and numbers typed with no unit, are now in ${units.toUpperCase()} units. What you had entered keeps its size.`;
    return { work: { ...work, document, unsaved: true }, text: same ? "" : text };
  }),
);

const unfolded = new Set(); // the groups of editions that the user has opened

function editionTicks() {
  const standard = state.standards.find(({ name }) => name === state.form.standard);
  const { editions } = standard;
  const written = new Map(state.form.chosen.map(({ id, written }) => [id, written]));
  const others = state.standards
    .filter((other) => other !== standard)
    .flatMap((other) =>
      other.editions.filter(({ id, is_code }) => written.has(id) || (standard.has_roles && other.has_roles && !is_code)),
    );
  const order = [...editions, ...others].map((edition) => edition.id);
  let ids = [...written.keys()];

  function tick({ target }) {
    if (!target.checked && ids.length === 1) {
      target.checked = true;
      return say("At least one edition is needed. Tick another first.");
    }
    const later = ids.findIndex((id) => order.indexOf(id) > order.indexOf(target.value));
    ids = target.checked
      ? ids.toSpliced(later < 0 ? ids.length : later, 0, target.value)
      : ids.filter((id) => id !== target.value);
    restructure(
      [spelled("compare")],
      ids.map((id) => written.get(id) ?? id),
    );
  }

  const chip = ({ id, title, adopted_by: names }) =>
    h(
      "label",
      { title: title + (names.length ? `. Adopted by ${names.join(", ")}` : "") },
      h("input", {
        type: "checkbox",
        value: id,
        checked: written.has(id),
        onchange: tick,
        "data-focus": `edition ${id}`,
      }),
      id,
    );
  const folded = (title, own, label = title) =>
    own.length > 0 &&
    h(
      "details.codes",
      {
        open: unfolded.has(title) || own.some(({ id }) => written.has(id)) || null,
        ontoggle: ({ target }) => unfolded[target.open ? "add" : "delete"](title),
      },
      h("summary", null, title),
      h("div.chips", { role: "group", "aria-label": `${label} to compare` }, own.map(chip)),
    );

  return h(
    "div.block",
    { "data-name": "compare" },
    h(
      "div.chips",
      { role: "group", "aria-label": "Editions to compare", tabindex: -1, ...located([spelled("compare")]) },
      editions.filter((edition) => !edition.is_code).map(chip),
    ),
    folded("Building codes", editions.filter((edition) => edition.is_code)),
    folded("Other standards", others, "Further editions"),
    errorSlot(),
  );
}

export function basics() {
  const units = switcher("Units", SYSTEMS, state.form.units, changeUnits);
  units.dataset.path = located([spelled("units")])["data-path"];
  return [
    h(
      "div.title-row",
      null,
      textField("name", `${capital(state.form.subject)} name`),
      h("div.block", null, units, errorSlot()),
    ),
    h("h3", null, "Editions to compare"),
    editionTicks(),
  ];
}

export const titleBlock = () => titleKeys().map((key) => textField(key, capital(key.replaceAll("_", " "))));

export function directions() {
  const names = state.form.directions;
  const input = h("input", {
    "aria-label": "Name of a new direction",
    placeholder: "Name, such as X",
    "data-focus": "direction",
    size: 14,
  });
  const add = attempt(async () => {
    const name = input.value.trim() || ["X", "Y", "Z"].find((own) => !names.includes(own));
    if (!name || has(["directions", name])) return say("Type a new name for the direction.");
    await replace((work) => {
      put(work.document, ["directions", name], {});
      return { work: { ...work, unsaved: true } };
    });
  });
  const remove = attempt((name) =>
    replace((work) => {
      put(work.document, ["directions", name], undefined);
      return { work: { ...work, unsaved: true }, text: `Removed direction ${name}, and its own values.` };
    }),
  );
  input.addEventListener("keydown", (event) => event.key === "Enter" && add());
  return h(
    "div.block",
    { "data-search": "directions x y", "data-given": names.length || null },
    h(
      "p.help",
      null,
      "Each direction gets results of its own. Add them all here, then press Vary beside any value that differs.",
    ),
    h(
      "div.tools",
      null,
      names.map((name) =>
        h(
          "span.scope",
          null,
          name,
          h("button.remove", { onclick: () => remove(name), "aria-label": `Remove direction ${name}` }, "✕"),
        ),
      ),
      input,
      h("button", { onclick: add, "data-focus": "add direction" }, "Add direction"),
    ),
    errorSlot(),
  );
}

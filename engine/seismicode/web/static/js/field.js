// One value or list of the form, with a further line for each edition or direction that has its own.

import { control } from "./controls.js";
import { fill, h, newId } from "./dom.js";
import { mainScope, pathKey, scopeName, serves } from "./scopes.js";
import { get, restructure, set, state } from "./store.js";

export const errorSlot = () => h("div.errors", { id: newId() });

/** The attributes by which a control is found again: for a fault at `path`, and to keep the focus. */
export const located = (path) => ({ "data-path": pathKey(path), "data-focus": pathKey(path) });

/** A control that edits the value at `path`. */
export const bound = (field, path, options) =>
  control(
    field,
    get(path),
    (value) => (state.form.decides_fields.includes(field.name) ? restructure : set)(path, value),
    { ...located(path), ...options },
  );

/** A Vary button, its menu, and the lines that it has added. `editor(scope)` edits the item in one scope. */
export function variations(item, key, editor) {
  const scopes = state.form.scopes.slice(1).filter((scope) => serves(scope, item) && scope !== mainScope(item));
  const lines = h("div.variations");
  const menu = h("div.vary-menu", { id: newId(), hidden: true });
  const shown = new Set();
  const button = h(
    "button.vary",
    {
      "aria-expanded": "false",
      "aria-controls": menu.id,
      "aria-label": `Vary ${item.title} by edition or direction`,
      title: "Give one edition or direction its own value",
      onclick: () => toggle(menu.hidden),
    },
    "Vary",
  );

  function toggle(open) {
    menu.hidden = !open;
    button.setAttribute("aria-expanded", open);
    fill(
      menu,
      "Its own value for",
      scopes
        .filter((scope) => !shown.has(scope))
        .map((scope) => h("button", { onclick: () => choose(scope) }, scopeName(scope))),
    );
  }

  function choose(scope) {
    toggle(false);
    add(scope).querySelector("input, select, button").focus();
  }

  function add(scope) {
    const remove = () => {
      set([...scope.path, key], undefined);
      shown.delete(scope);
      line.remove();
      button.focus();
    };
    const line = h(
      "div.variation",
      null,
      h("span.scope", null, scopeName(scope)),
      editor(scope),
      h("button.remove", { onclick: remove, "aria-label": `Remove ${item.title} for ${scopeName(scope)}` }, "✕"),
    );
    shown.add(scope);
    lines.append(line);
    return line;
  }

  scopes.filter((scope) => get([...scope.path, key]) != null).forEach(add);
  return { button, menu, lines };
}

/** Names the editions that take an item, where not all do. */
export const onlyIn = (item) =>
  item.editions.length < state.form.chosen.length &&
  h("small.only", null, `${(item.scope ? mainScope(item) : item).editions.join(", ")} only`);

export function fieldBlock(field) {
  const id = newId();
  const editor = (scope, attributes) =>
    bound(field, [...scope.path, field.key], {
      editions: scope.editions,
      placeholder: field.default || (field.computed && !field.essential.length ? "computed" : ""),
      ...attributes,
    });
  const varied = variations(field, field.key, (scope) =>
    editor(scope, { "aria-label": `${field.title}, ${scopeName(scope)}`, placeholder: "as above" }),
  );
  const main = editor(mainScope(field), {
    id,
    title: field.hint || null,
    "aria-label": field.kind === "set" && field.title,
  });
  const wide = main.matches(".picker, .ticks") || [...(main.options ?? [])].some((option) => option.text.length > 24);
  const named = field.title.toLowerCase() !== field.name.replaceAll("_", " ").toLowerCase();
  return h(
    "div.field.block",
    {
      "data-name": field.name,
      "data-editions": field.editions.join(" "),
      "data-search": `${field.name} ${field.title} ${field.topic}`,
      class: wide && "wide",
    },
    h(
      "div.caption",
      null,
      h("label", { for: id }, field.title),
      " ",
      named && h("code", null, field.name),
      " ",
      onlyIn(field),
    ),
    main,
    varied.button,
    varied.menu,
    varied.lines,
    errorSlot(),
  );
}

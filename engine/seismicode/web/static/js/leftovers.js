// What the file holds that has no field. It is shown, so that nothing acts unseen, and saved as it came.

import { ownKeys } from "./basics.js";
import { asText } from "./controls.js";
import { h } from "./dom.js";
import { belongsInGrid } from "./edition-grid.js";
import { errorSlot } from "./field.js";
import { attempt } from "./message.js";
import { pathKey, serves } from "./scopes.js";
import { get, isMapping, put, replace, state } from "./store.js";

function* pathsWithNoField() {
  const { scopes, fields, lists } = state.form;
  const items = (key) => [...fields, ...lists].filter((item) => item.key === key);
  const scoped = new Set(scopes.map((scope) => pathKey(scope.path)));
  for (const scope of scopes) {
    const values = get(scope.path);
    if (values != null && !isMapping(values)) yield scope.path;
    for (const [key, value] of isMapping(values) ? Object.entries(values) : []) {
      const path = [...scope.path, key];
      if (isMapping(value) && ((key === "editions" && !scope.label) || (key === "directions" && !scope.rank))) {
        yield* Object.keys(value)
          .map((name) => [...path, name])
          .filter((own) => !scoped.has(pathKey(own)));
      } else if (key === "usgs" && fields.some(belongsInGrid)) {
        continue;
      } else if (!scope.rank) {
        if (!ownKeys().includes(key) && items(key).every((item) => item.scope)) yield path;
      } else if (value === null || !items(key).some((item) => serves(scope, item))) {
        yield path;
      }
    }
  }
}

export function leftovers() {
  const remove = attempt((path) =>
    replace((work) => {
      put(work.document, path, undefined);
      return { work: { ...work, unsaved: true }, text: `Removed ${path.join(" › ")}.` };
    }),
  );
  return [...pathsWithNoField()].map((path) => {
    const [name, text] = [path.join(" › "), asText(get(path)) || "(no value)"];
    return h(
      "div.block.leftover",
      { "data-search": name, "data-given": 1 },
      h(
        "div",
        { "data-path": pathKey(path), tabindex: -1 },
        h("code", null, name),
        " ",
        text.length > 200 ? `${text.slice(0, 200)}…` : text,
      ),
      h("button.remove", { onclick: () => remove(path), "aria-label": `Remove ${name}` }, "✕"),
      errorSlot(),
    );
  });
}

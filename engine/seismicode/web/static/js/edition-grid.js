// The values that each edition needs its own of, such as mapped accelerations: a row for each edition.

import { asText } from "./controls.js";
import { h, unitText } from "./dom.js";
import { bound, errorSlot } from "./field.js";
import { lookupBlock, uploadReply } from "./lookup.js";
import { attempt } from "./message.js";
import { inherited, pathKey, scopeName, serves } from "./scopes.js";
import { get, on, put, replace, state } from "./store.js";

export const belongsInGrid = (field) => field.per_edition && (field.essential.length > 0 || field.usually_given);

let hints = [];
on("edit", () => hints.forEach((update) => update()));

function cell(field, scope) {
  if (!serves(scope, field)) return h("td.none", { title: `${scopeName(scope)} has no ${field.name}` });
  const needed = field.essential.some((id) => scope.editions.includes(id));
  const box = bound(field, [...scope.path, field.key], {
    compact: true,
    editions: scope.editions,
    title: `${field.title}. ${field.hint}`,
    "aria-label": `${field.name}, ${scopeName(scope)}`,
    "data-name": field.name,
    "data-edition": scope.own && scope.editions[0],
  });
  const input = box.querySelector("input");
  const update = () => {
    const taken = asText(inherited(scope, field.key));
    input?.setAttribute("placeholder", taken || (needed || !field.computed ? "" : "auto"));
    input?.classList.toggle("taken", Boolean(taken));
  };
  hints.push(update);
  update();
  return h("td", { class: !needed && "optional" }, box);
}

/** A line for a reply that the file holds, or names. */
function replyLine(scope) {
  const path = [...scope.path, "usgs"];
  const remove = attempt(() =>
    replace((work) => {
      put(work.document, path, undefined);
      return { work: { ...work, unsaved: true }, text: `Removed the USGS reply of ${scopeName(scope)}.` };
    }),
  );
  const about = scope.reply ? `for ${scope.reply.site}` : asText(get(path)).slice(0, 80);
  return (
    get(path) != null &&
    h(
      "div.reply",
      { "data-path": pathKey(path), tabindex: -1 },
      h("span.scope", null, scopeName(scope)),
      h("span", null, `USGS reply ${about}`),
      h("button.remove", { onclick: remove, "aria-label": `Remove the USGS reply of ${scopeName(scope)}` }, "✕"),
    )
  );
}

export function editionGrid(fields) {
  hints = [];
  const holdsAny = (scope) => fields.some((field) => get([...scope.path, field.key]) != null);
  const takesAny = (scope) => fields.some((field) => serves(scope, field));
  const [forAll, ...scopes] = state.form.scopes;
  const row = (scope) =>
    h(
      "tr",
      null,
      h("th", { scope: "row" }, scopeName(scope)),
      fields.map((field) => cell(field, scope)),
    );
  const shared = row(forAll);
  shared.hidden = !holdsAny(forAll);
  const share =
    shared.hidden &&
    h(
      "button.link",
      {
        onclick() {
          shared.hidden = false;
          shared.querySelector("input, select").focus();
          share.remove();
        },
      },
      "Use one set for all editions",
    );
  const topics = new Set(fields.map((field) => field.topic));
  return h(
    "div.block.sheet",
    null,
    h(
      "div.heading",
      null,
      h("h3", null, `${topics.size === 1 ? fields[0].topic : "Input"} values by edition`),
      state.form.takes_usgs && h("button", { onclick: uploadReply, "data-focus": "usgs" }, "Load a USGS reply"),
    ),
    lookupBlock(),
    h(
      "div.scroll",
      null,
      h(
        "table.entry",
        null,
        h(
          "thead",
          null,
          h(
            "tr",
            null,
            h("th", { scope: "col" }, "Edition"),
            fields.map((field) =>
              h(
                "th.number",
                { scope: "col", title: field.title },
                field.name,
                " ",
                h("small", null, unitText(field.unit)),
              ),
            ),
          ),
        ),
        h(
          "tbody",
          null,
          shared,
          scopes.filter((scope) => (scope.own && scope.direction === null && takesAny(scope)) || holdsAny(scope)).map(row),
        ),
      ),
    ),
    state.form.scopes.map(replyLine),
    errorSlot(),
    h("p.help", null, state.form.edition_help, " ", share),
  );
}

// Hazard values from USGS: looked up for the site, or loaded from a saved reply.

import { Refusal, ask, chooseFile, encoded } from "./api.js";
import { h, newId } from "./dom.js";
import { bound, errorSlot } from "./field.js";
import { attempt, say } from "./message.js";
import { building, replace, state } from "./store.js";

let waiting = false;

/** The numbers that a look-up sends, which stand beside its button. */
export const isCoordinate = (field) => field.kind === "number" && state.form.looked_up_by.includes(field.name);

const take = (source, errors = []) =>
  replace(async (work) => {
    const { document, text } = await ask("usgs", { ...building(work), ...source });
    const level = errors.length ? "warning" : "info";
    return { work: { ...work, document, unsaved: true }, text: [text, ...errors].join("\n"), level };
  });

export const uploadReply = () =>
  chooseFile(
    ".json",
    attempt(async (file) => take(await encoded(file))),
  );

/** One press makes one set of requests, whatever is typed meanwhile. Replies never go into another file. */
const lookUp = attempt(async () => {
  if (waiting) return;
  const { work } = state;
  waiting = true;
  say("Asking USGS…");
  try {
    const { replies, errors } = await ask("lookup", building());
    if (!replies.length) throw new Refusal(["Nothing was looked up.", ...errors].join("\n"));
    if (state.work !== work) throw new Refusal("The form changed while USGS answered. Press Look up again.");
    await take({ replies }, errors);
  } finally {
    waiting = false;
  }
});

function coordinate(field) {
  const id = newId();
  return h(
    "div.coordinate",
    { "data-name": field.name, "data-search": `${field.name} ${field.title}` },
    h("label", { for: id, title: field.title }, field.title.split(",")[0]),
    bound(field, [field.key], { id, title: `${field.title}. ${field.hint}` }),
  );
}

export function lookupBlock() {
  const { fields, looked_up_by: names } = state.form;
  const sent = new Intl.ListFormat("en").format(names.map((name) => name.replaceAll("_", " ")));
  const id = newId();
  return (
    names.length > 0 &&
    h(
      "div.block.lookup",
      null,
      fields.filter(isCoordinate).map(coordinate),
      h("button", { onclick: lookUp, "data-focus": "lookup", "aria-describedby": id }, "Look up"),
      errorSlot(),
      h("p.help", { id }, `Look up sends the ${sent}, and nothing else, to ${state.service}.`),
    )
  );
}

// The commands of the top bar: starting afresh, opening, saving, downloading a report and changing standard.

import { ask, chooseFile, download, encoded } from "./api.js";
import { asText } from "./controls.js";
import { byId } from "./dom.js";
import { attempt, say } from "./message.js";
import { building, get, remember, replace, spelled, state } from "./store.js";

export async function fresh(kind, standard) {
  return { standard, ...(await ask(kind, { standard })) };
}

function stem() {
  const fromName = asText(get([spelled("name")]))
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .slice(0, 60)
    .replace(/^-|-$/g, "");
  return state.work.filename?.replace(/\.\w+$/, "") || fromName || state.form.subject;
}

const start = (kind, text) =>
  attempt(() => replace(async ({ standard }) => ({ work: await fresh(kind, standard), text })));

const open = attempt((file) =>
  replace(async ({ standard }) => {
    const { notes, ...work } = await ask("open", { standard, ...(await encoded(file)) });
    return { work, text: [`Opened ${file.name}.`, ...notes].join(" "), level: notes.length ? "warning" : "info" };
  }),
);

const save = attempt(async () => {
  const { work, revision } = state;
  const filename = /\.(ya?ml|json)$/i.test(work.filename ?? "") ? work.filename : `${stem()}.yaml`;
  await download("save", { ...building(), original: work.original }, filename);
  if (revision === state.revision) work.unsaved = false;
  remember();
  say(`${filename} is with your downloads.`);
});

const report = attempt(async (format) => {
  const filename = `${stem()}.${format}`;
  say(`Writing ${filename}…`);
  await download("report", { ...building(), format, full: byId("length").value === "full" }, filename);
  say(`${filename} is with your downloads.`);
});

const changeStandard = attempt(async ({ target }) => {
  const standard = target.value;
  try {
    await replace(async () => ({ work: state.parked[standard] ?? (await fresh("example", standard)) }));
  } catch (error) {
    target.value = state.work.standard;
    throw error;
  }
});

export function connectFileCommands() {
  byId("new").addEventListener("click", start("blank", "The form is empty."));
  byId("example").addEventListener("click", start("example", "This is the example."));
  byId("open").addEventListener("click", () => chooseFile(".yaml,.yml,.json,.txt", open));
  byId("save").addEventListener("click", save);
  byId("standard").addEventListener("change", changeStandard);
  for (const button of document.querySelectorAll("[data-report]"))
    button.addEventListener("click", () => report(button.dataset.report));
  addEventListener("keydown", (event) => {
    const undo = !document.querySelector("dialog") && byId("message").querySelector(".undo");
    const target = (event.ctrlKey || event.metaKey) && { s: byId("save"), z: undo }[event.key];
    if (!target) return;
    event.preventDefault();
    target.click();
  });
  addEventListener("beforeunload", (event) => {
    if ([state.work, ...Object.values(state.parked)].some((work) => work?.unsaved)) event.preventDefault();
  });
}

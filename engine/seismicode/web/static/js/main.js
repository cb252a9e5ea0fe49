// Starting the page.

import { ask } from "./api.js";
import { byId, fill, h, switcher } from "./dom.js";
import { connectFileCommands, fresh } from "./files.js";
import { drawForm } from "./form.js";
import { attempt } from "./message.js";
import { drawChanges, drawTables } from "./reference.js";
import { outdate, refresh } from "./results.js";
import { on, recalled, replace, state } from "./store.js";

const VIEWS = {
  calculation: ["Calculation"],
  tables: ["Code tables", drawTables],
  changes: ["Edition changes", drawChanges],
};
const drawnFor = {};
let view = "calculation";

function showView(name) {
  view = name;
  for (const id of Object.keys(VIEWS)) byId(id).hidden = id !== name;
  if (drawnFor[name] !== state.form.standard) VIEWS[name][1]?.();
  drawnFor[name] = state.form.standard;
}

function goToResults() {
  byId("views").querySelector("button").click();
  byId("results").focus();
}

async function start() {
  const { standards, service, first } = await ask("start");
  Object.assign(state, { standards, service });
  fill(
    byId("standard"),
    standards.map(({ name }) => h("option", { value: name }, name)),
  );
  on("hold", outdate);
  on("edit", () => refresh());
  on("form", () => {
    byId("standard").value = state.form.standard;
    drawForm();
    showView(view);
  });
  const { work, parked } = recalled();
  const { notes = [], ...opened } = first ?? {};
  state.parked = parked ?? {};
  const begin = (own, text) =>
    replace(async () => ({ work: own ?? (await fresh("example", standards[0].name)), text, level: "warning" }));
  try {
    await (work ? begin(work) : begin(first && opened, notes.join(" ")));
  } catch (error) {
    // such as work on a standard that this server was not started with
    await begin(null, error.message);
  }
  fill(
    byId("views"),
    switcher(
      "View",
      Object.entries(VIEWS).map(([id, [title]]) => [id, title]),
      view,
      showView,
    ),
  );
  byId("skip").addEventListener("click", goToResults);
  byId("glance").addEventListener("click", goToResults);
  connectFileCommands();
}

attempt(start)();

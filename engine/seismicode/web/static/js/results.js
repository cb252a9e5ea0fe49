// The results, kept in step with the form. From the moment of an edit, what is shown is marked as out of date,
// and no reply to an earlier state of the form is drawn.

import { channel } from "./api.js";
import { cards, inBrief } from "./cards.js";
import { byId, fill, h, keepingFocus, switcher } from "./dom.js";
import { showFaults } from "./faults.js";
import { faultList, noticeList } from "./messages.js";
import { plots, why } from "./panels.js";
import { checksTable, legend, listTables, valuesTable } from "./result-tables.js";
import { building, state } from "./store.js";

const PAUSE_MS = 120;
const MOST_BESIDE_PLOTS = 4; // editions

const requests = channel("results");
const view = { tab: "main", direction: null, formulas: false, shape: "" };
let timer;

export function outdate() {
  clearTimeout(timer);
  requests.cancel();
  plots.outdate();
  why.outdate();
  byId("results").setAttribute("aria-busy", "true");
}

export function refresh(pause = PAUSE_MS) {
  outdate();
  timer = setTimeout(() => requests.send({ ...building(), everything: view.tab === "all" }, show, fail), pause);
}

function look(change) {
  Object.assign(view, change);
  refresh(0);
}

function settle(brief, ...content) {
  const results = byId("results");
  keepingFocus(results, () => fill(results, content));
  results.removeAttribute("aria-busy");
  byId("spoken").textContent = byId("glance").textContent = brief;
  byId("glance").hidden = false;
}

function fail(error) {
  plots.clear();
  why.clear();
  showFaults([]);
  settle("No answer", h("p.notice.fail", null, error.message));
}

function directionSwitch(all, current) {
  const trouble = ({ cards: own }) =>
    own.some((card) => card.status !== "ok") ? "no answer" : own.some((card) => card.fail) && "fails";
  const options = all.map((own) => [
    own.direction,
    [`Direction ${own.direction}`, trouble(own) && h("span.status.fail", null, trouble(own))],
  ]);
  return (
    current.direction !== null && switcher("Direction", options, current.direction, (direction) => look({ direction }))
  );
}

const formulasTick = () =>
  h(
    "label",
    null,
    h("input", {
      type: "checkbox",
      checked: view.formulas,
      "data-focus": "formulas",
      onchange: ({ target }) => look({ formulas: target.checked }),
    }),
    " Show formulas",
  );

function sources({ sources: all }) {
  return h(
    "details.sources",
    null,
    h("summary", null, "Edition data, and the provisions used that are recalled, not sourced"),
    all.map(({ edition, hash, recalled }) =>
      h("p", null, h("b", null, edition), " ", h("code", null, hash), " ", recalled.join("; ")),
    ),
  );
}

const section = (title, content) => h("section", null, h("h3", null, title), content);

/** Across standards, what one of them has beside its roles. */
const ownTables = (own) =>
  section(own.title, [
    valuesTable(own),
    own.checks.length > 0 && checksTable(own),
    own.lists.map((list) => [listTables(list, own.direction), legend(list)]),
  ]);

function tables(result) {
  const notes = result.notices.filter((notice) => notice.level !== "warning");
  const lists = result.lists.map((list) => section(list.title, [listTables(list, result.direction), legend(list)]));
  return [
    result.lists_lead && lists,
    h(
      "div.beside",
      { class: result.editions.length <= MOST_BESIDE_PLOTS && !result.caution && "roomy" },
      h("div", null, valuesTable(result)),
      plots.element,
    ),
    result.checks.length > 0 && section("Checks", checksTable(result)),
    !result.lists_lead && lists,
    result.standards?.map((own) => ownTables({ ...own, direction: result.direction })),
    result.caution && section("What each standard designs for", result.caution.slice(1).map((text) => h("p.help", null, text))),
    notes.length > 0 && section("Notes", noticeList(notes)),
    sources(result),
  ];
}

function show(reply) {
  const result = reply.directions.find((own) => own.direction === view.direction) ?? reply.directions[0];
  const { editions, direction, headline } = result;
  const explains = editions.length > 1 && headline;
  if (view.tab === "why" && !explains) view.tab = "main";

  // While the new plots are drawn the old ones may stay, dimmed; but never beside a fault, or for other editions.
  const shape = JSON.stringify([state.form.standard, editions, direction]);
  if (reply.faults.length || shape !== view.shape) {
    plots.clear();
    why.clear();
  }
  view.shape = shape;
  const asked = { ...building(), direction, name: headline, formulas: view.formulas };
  if (editions.length) (view.tab === "why" ? why : plots).load(asked);

  const tabs = [
    ["main", "Main values"],
    ["all", "All values"],
    ...(explains ? [["why", `Why ${result.headline_label} differs`]] : []),
  ];
  showFaults(reply.faults);
  settle(
    inBrief(result),
    directionSwitch(reply.directions, result),
    cards(result),
    result.caution && h("p.notice.warning.caution", null, result.caution[0]),
    faultList(reply),
    noticeList(
      result.notices.filter((notice) => notice.level === "warning"),
      result.failures,
    ),
    result.not_checked && h("p.not-checked", null, result.not_checked),
    editions.length > 0 && [
      h(
        "div.heading",
        null,
        switcher("Results", tabs, view.tab, (tab) => look({ tab })),
        view.tab === "why" && formulasTick(),
        view.tab !== "why" &&
          h(
            "span.help",
            null,
            "Click any number for its working.",
            editions.length > 1 && !result.caution && " Values that differ are bold.",
          ),
      ),
      view.tab === "why" ? why.element : tables(result),
    ],
  );
}

// Filling a list from a spreadsheet: cells that are pasted, or a file.

import { Refusal, ask, chooseFile, encoded } from "./api.js";
import { fill, h, openDialog } from "./dom.js";
import { attempt } from "./message.js";
import { Rows, setCell } from "./rows.js";
import { building, put, replace, state } from "./store.js";

// The options of the reader of tables that take several items.
const LISTS = ["ignore", "case"];

/** The items of "A, B" or of "['A', 'B']", which is how a message writes them. */
function itemsOf(text) {
  const items = text.replace(/^\[(.*)\]$/, "$1").match(/\s*'[^']*'|[^,]+/g) ?? [];
  return items.map((item) => item.trim().replace(/^'(.*)'$/, "$1"));
}

const counted = (count) => `${count} ${count === 1 ? "row" : "rows"}`;

/** The server finds the headings and their units. `source` is {text}, or a file. */
const readTable = (list, path, source) =>
  replace(async (work) => {
    const { entries, notes, level } = await ask("entries", { ...building(work), list: list.name, ...source });
    const rows = new Rows(path);
    const named = (entry) => entry.name != null && rows.all.find((row) => row.name === entry.name);
    // A table that does not place its rows, such as one of stiffnesses alone, adds to the rows of the same names.
    const order = list.columns.find((column) => column.name === list.order_by)?.declared;
    const adds = order && entries.every((entry) => !(order in entry) && named(entry));
    if (adds) entries.forEach((entry) => Object.assign(named(entry), entry));
    put(work.document, path, adds ? rows.content : entries);
    const text = [`${list.title}: ${adds ? "added to" : "read"} ${counted(entries.length)}.`, ...notes].join("\n");
    return { work: { ...work, unsaved: true }, text, level };
  });

function cellsOf(text) {
  const unquoted = (cell) => cell.trim().replace(/^"(.*)"$/s, (_, inner) => inner.replaceAll('""', '"'));
  return text
    .replace(/[\r\n]+$/, "")
    .split(/\r\n?|\n/)
    .map((line) => line.split("\t").map(unquoted));
}

export const isSeveralCells = (text) => /[\t\r\n]/.test(text.trim());

/** Words on the first line, above numbers. Text with no tabs is split at commas or semicolons, as in a CSV file. */
function hasHeadings(text) {
  const lines = cellsOf(text.includes("\t") ? text : text.replace(/[,;]/g, "\t"));
  const numeric = (line) => line.some((cell) => /^[-+−]?\.?\d/.test(cell));
  const [first = [], ...rest] = lines.filter((line) => line.some(Boolean));
  return !numeric(first) && rest.some((line) => line.length > 1 && numeric(line));
}

/**
 * Cells with headings replace the table. Without, they are laid down from the cell at `top` and `left`, as a
 * spreadsheet would; and if they start at the first cell and fill `whole` columns, no older row is left below them.
 */
export function pasteCells(text, list, rows, { keys, whole, top, left, options }) {
  const cells = cellsOf(text);
  if (hasHeadings(text)) return readTable(list, rows.path, { text, options });
  const width = cells.reduce((most, line) => Math.max(most, line.findLastIndex(Boolean) + 1), 0);
  if (left + width > keys.length) {
    throw new Refusal(
      `${width} columns were pasted, and there is room for ${keys.length - left} (${keys.slice(left).join(", ")}). ` +
        "Copy the headings along with the cells, or add columns first.",
    );
  }
  const pasted = Object.assign(new Rows(rows.path), { all: structuredClone(rows.all) });
  if (!top && !left && width >= whole && cells.length > 1)
    pasted.all.length = Math.min(pasted.all.length, cells.length);
  cells.forEach((line, down) => {
    const row = (pasted.all[top + down] ??= {});
    keys.slice(left, left + width).forEach((key, across) => setCell(row, key, line[across]));
  });
  return replace((work) => {
    put(work.document, rows.path, pasted.content);
    return {
      work: { ...work, unsaved: true },
      text: `${list.title}: pasted ${counted(cells.length)} into ${keys.slice(left, left + width).join(", ")}.`,
    };
  });
}

export function openPasteDialog(list, rows, columns) {
  const area = h("textarea", {
    rows: 9,
    wrap: "off",
    spellcheck: "false",
    autofocus: true,
    "aria-label": "Pasted cells",
  });
  const options = {};
  const option = ([key, choices]) => {
    const oninput = ({ target }) => {
      const text = target.value.trim();
      options[key] = text || null;
      if (text && LISTS.includes(key)) options[key] = itemsOf(text);
    };
    const choose = choices.length
      ? h(
          "select",
          { oninput },
          ["", ...choices].map((own) => h("option", null, own)),
        )
      : h("input", { oninput, size: 9 });
    return h("label", null, key, " ", choose);
  };
  const problem = h("div.errors", { role: "alert" });
  const trying = (read) =>
    attempt(async (...args) => {
      try {
        await read(...args);
        dialog.close();
        document.querySelector(`[data-focus="${CSS.escape(`paste ${rows.path}`)}"]`)?.focus();
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        fill(problem, h("p", null, error.message));
      }
    });
  const usePasted = trying(() => {
    if (!area.value.trim()) throw new Refusal("Nothing has been pasted yet.");
    return pasteCells(area.value, list, new Rows(rows.path), { ...columns, top: 0, left: 0, options });
  });
  const useFile = trying(async (file) => readTable(list, rows.path, { ...(await encoded(file)), options }));
  const dialog = openDialog(
    "small",
    list.title,
    h(
      "p",
      null,
      "Copy the cells in Excel and paste them here. With headings, such as ",
      h("code", null, columns.example),
      ", the columns may come in any order. Without, they are taken as ",
      columns.keys.join(", "),
      ".",
    ),
    area,
    problem,
    h(
      "details",
      null,
      h("summary", null, "Options"),
      h(
        "p.help",
        null,
        "A message says when one is needed. direction, case and model_units are for an ETABS export.",
      ),
      h("div.buttons", null, Object.entries(state.form.table_options).map(option)),
    ),
    h(
      "div.buttons",
      null,
      h("button.primary", { onclick: usePasted }, "Use these rows"),
      h("button", { onclick: () => chooseFile(".csv,.tsv,.txt,.xlsx,.xlsm", useFile) }, "Read a CSV or Excel file"),
    ),
  );
}

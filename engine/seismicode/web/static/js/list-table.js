// A list, such as the levels, as a table that is typed or pasted into.

import { asText, control } from "./controls.js";
import { byId, capital, fill, h, keepingFocus, unitText } from "./dom.js";
import { errorSlot, onlyIn, variations } from "./field.js";
import { attempt } from "./message.js";
import { isSeveralCells, openPasteDialog, pasteCells } from "./paste.js";
import { picker } from "./picker.js";
import { Rows, fitsTable, setCell } from "./rows.js";
import { mainScope, pathKey, scopeName } from "./scopes.js";
import { get, put, replace, state } from "./store.js";

const MOST_STARTING_COLUMNS = 5;
const MOST_NARROW_COLUMNS = 4;

function toggleWidth({ target }) {
  byId("form").style.width = ""; // what dragging its corner set
  byId("form").classList.toggle("widened");
  target.scrollIntoView({ block: "nearest" });
}

export const isEssentialList = (list) => list.columns.some((column) => column.essential.length);

function startingColumns(list) {
  const essential = list.columns.filter((column) => column.essential.length || column.name === list.order_by);
  if (isEssentialList(list)) return essential;
  return list.starts_with
    ? list.columns.filter((column) => list.starts_with.includes(column.declared))
    : list.columns.filter((column) => !column.computed).slice(0, MOST_STARTING_COLUMNS);
}

function tableEditor(list, scope) {
  const path = [...scope.path, list.key];
  const rows = new Rows(path);
  const suffix = scope.rank ? `, ${scopeName(scope)}` : "";
  const nameColumn = { key: "name", title: `Name of the ${list.item}`, kind: "text", unit: "" };
  const known = [nameColumn, ...new Set([...startingColumns(list), ...list.columns])];
  const widest = new Rows([list.key]);
  const partial = scope.rank > 0 && widest.keys.includes("name"); // such rows change those of the same name
  const starting = partial && rows.all.length ? [] : startingColumns(list).map((column) => column.key);
  const chosen = new Set([...(rows.all.length ? [] : ["name"]), ...starting, ...rows.keys]);
  if (partial && !rows.all.length) rows.all = widest.all.map(({ name }) => ({ name }));
  if (!rows.all.length && (scope.rank || isEssentialList(list)) && fitsTable(get(path))) rows.all.push({});
  const holder = h("div.table-editor", { "data-path": pathKey(path), tabindex: -1 });
  const focusKey = (position, key) => pathKey([...path, position, key]);
  const find = (position, key) => holder.querySelector(`[data-focus="${CSS.escape(focusKey(position, key))}"]`);

  const columns = () => [
    ...known.filter((column) => chosen.has(column.key)),
    ...[...chosen]
      .filter((key) => !known.some((column) => column.key === key))
      .map((key) => ({ key, title: key, kind: "text", unit: "" })),
  ];

  function layout() {
    const keys = columns().map((column) => column.key);
    const last = startingColumns(list).at(-1);
    return {
      keys,
      whole: keys.indexOf(last?.key) + 1 || keys.length,
      example: last?.unit ? `${last.key} (${last.unit})` : last?.key,
    };
  }

  /** A fault names a row by its place in the file, which has no empty rows. */
  function locate() {
    const positions = new Map(rows.filled.map((row, position) => [row, position]));
    holder.querySelectorAll("tbody tr").forEach((line, own) => {
      const position = positions.get(rows.all[own]) ?? -1;
      line.dataset.path = pathKey([...path, position]);
      for (const input of line.querySelectorAll("[data-key]"))
        input.dataset.path = pathKey(rows.cellPath(position, input.dataset.key));
    });
  }

  function addRow(key = columns()[0].key) {
    rows.all.push({});
    draw();
    find(rows.all.length - 1, key).focus();
  }

  const removing = (text, change) =>
    attempt(() =>
      replace((work) => {
        const left = Object.assign(new Rows(path), { all: change(structuredClone(rows.all)) });
        put(work.document, path, left.content);
        return { work: { ...work, unsaved: true }, text };
      }),
    );

  function removeRow(position) {
    const row = rows.all[position];
    if (Object.keys(row).length) {
      return removing(`Removed ${list.item} ${asText(row.name) || `in row ${position + 1}`}.`, (all) =>
        all.toSpliced(position, 1),
      )();
    }
    rows.all.splice(position, 1);
    draw();
    holder.querySelector(".tools button").focus();
  }

  function removeColumn(key) {
    if (rows.keys.includes(key))
      return removing(`Removed the column ${key}.`, (all) => all.map(({ [key]: _, ...rest }) => rest))();
    chosen.delete(key);
    draw();
    holder.querySelector(".tools button").focus();
  }

  function cell(row, position, column, left) {
    const change = (value) => {
      setCell(row, column.key, value);
      rows.write();
      locate();
    };
    const onkeydown = (event) => {
      const step = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (!step || (event.key !== "Enter" && event.target.matches("select"))) return;
      event.preventDefault();
      const next = find(position + step, column.key);
      next?.focus();
      next?.select?.();
      if (!next && event.key === "Enter" && Object.keys(row).length) addRow();
    };
    const onpaste = (event) => {
      const text = event.clipboardData.getData("text/plain");
      if (!isSeveralCells(text)) return;
      event.preventDefault();
      attempt(pasteCells)(text, list, rows, { ...layout(), top: position, left });
    };
    return h(
      "td",
      { onkeydown, onpaste },
      control(column, row[column.key], change, {
        compact: true,
        editions: scope.editions,
        placeholder: column.default,
        "data-key": column.key,
        "data-focus": focusKey(position, column.key),
        "aria-label": `${column.key}, row ${position + 1}${suffix}`,
      }),
    );
  }

  function heading(column) {
    const fixed = column === nameColumn || starting.includes(column.key);
    return h(
      "th",
      { scope: "col", class: column.kind, title: [column.title, column.hint].filter(Boolean).join(". ") },
      column === nameColumn ? capital(list.item) : column.key,
      " ",
      h("small", null, unitText(column.unit)),
      !fixed &&
        h(
          "button.remove",
          { onclick: () => removeColumn(column.key), "aria-label": `Remove the column ${column.key}` },
          "✕",
        ),
    );
  }

  function columnPicker() {
    const spare = known
      .filter((column) => !chosen.has(column.key) && !column.hidden)
      .sort((a, b) => !!a.computed - !!b.computed);
    const choices = spare.map(({ key, title, computed }) => ({
      value: key,
      text: `${key}: ${title}${computed ? " (replaces its rule)" : ""}`,
    }));
    const add = (key) =>
      setTimeout(() => {
        // once the picker, which this removes, has finished with its event
        if (spare.some((column) => column.key === key)) chosen.add(key);
        draw();
        find(0, key)?.focus();
      });
    return (
      spare.length > 0 &&
      picker(choices, "", add, { placeholder: "Add a column", "aria-label": `Add a column to ${list.name}${suffix}` })
    );
  }

  function draw() {
    const shown = columns();
    keepingFocus(holder, () =>
      fill(
        holder,
        !rows.all.length &&
          !fitsTable(get(path)) &&
          h("p.unshown", null, "The file has: ", h("code", null, asText(get(path)).slice(0, 300))),
        rows.all.length > 0 &&
          h(
            "div.scroll",
            null,
            h(
              "table.entry",
              { "aria-label": list.title + suffix },
              h("thead", null, h("tr", null, shown.map(heading), h("td"))),
              h(
                "tbody",
                null,
                rows.all.map((row, position) =>
                  h(
                    "tr",
                    { "data-row": position + 1 },
                    shown.map((column, left) => cell(row, position, column, left)),
                    h(
                      "td.end",
                      null,
                      h(
                        "button.remove",
                        {
                          onclick: () => removeRow(position),
                          "aria-label": `Remove row ${position + 1}${suffix}`,
                          "data-focus": `remove ${path} ${Math.max(1, rows.all.length - position)}`,
                        },
                        "✕",
                      ),
                    ),
                  ),
                ),
              ),
            ),
          ),
        h(
          "div.tools",
          null,
          h("button", { onclick: () => addRow(), "data-focus": `add ${path}` }, `Add ${list.item}`),
          h(
            "button",
            { onclick: () => openPasteDialog(list, rows, layout()), "data-focus": `paste ${path}` },
            "Paste from Excel",
          ),
          rows.all.length > 0 && columnPicker(),
          shown.length > MOST_NARROW_COLUMNS && h("button.widen", { onclick: toggleWidth }, "Wide view"),
        ),
      ),
    );
    locate();
  }

  holder.addEventListener("want-column", ({ detail: key }) => {
    chosen.add(key);
    if (!rows.all.length) rows.all.push({});
    draw();
    find(0, key).focus();
  });
  draw();
  return holder;
}

export function listBlock(list) {
  const varied = variations(list, list.key, (scope) => tableEditor(list, scope));
  const words = list.columns.filter((column) => !column.hidden).map((column) => `${column.key} ${column.title}`);
  return h(
    "div.block.sheet",
    { "data-name": list.name, "data-search": [list.name, list.title, list.topic, ...words].join(" ") },
    h("div.heading", null, h("h3", null, list.title, " ", onlyIn(list)), varied.button),
    varied.menu,
    tableEditor(list, mainScope(list)),
    varied.lines,
    errorSlot(),
  );
}

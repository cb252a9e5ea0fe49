// The tables of results. Every number is a button that opens its working.

import { capital, h, unitText } from "./dom.js";
import { inputLink } from "./reveal.js";
import { openWorking } from "./working.js";

const MOST_COLUMNS = 12;
const LONG_TEXT = 18;
const STATUSES = { pass: "Pass", fail: "Fails", not_checked: "Not checked", not_applicable: "n/a" };

/** A table is one stop for the Tab key; the arrow keys move among its numbers. */
function numberTable(label, head, body) {
  const table = h("table.numbers", { "aria-label": label }, h("thead", null, head), h("tbody", null, body));
  const buttons = (holder) => [...holder.querySelectorAll("button.value")];
  buttons(table).forEach((button, position) => (button.tabIndex = position ? -1 : 0));
  table.addEventListener("focusin", ({ target }) => {
    if (!target.matches(".value")) return;
    table.querySelector('.value[tabindex="0"]').tabIndex = -1;
    target.tabIndex = 0;
  });
  table.addEventListener("keydown", (event) => {
    const [down, across] =
      { ArrowDown: [1, 0], ArrowUp: [-1, 0], ArrowRight: [0, 1], ArrowLeft: [0, -1] }[event.key] ?? [];
    if (down === undefined || !event.target.matches(".value")) return;
    const rows = [...table.rows].map(buttons).filter((row) => row.length);
    const at = rows.findIndex((row) => row.includes(event.target));
    const row = rows[at + down] ?? rows[at];
    row[Math.max(0, Math.min(row.length - 1, rows[at].indexOf(event.target) + across))].focus();
    event.preventDefault();
  });
  return h("div.scroll", null, table);
}

export function valueButton(value, text, edition, editions, direction, attributes) {
  return h(
    "button.value",
    {
      title: `Show the working of ${value.name} in ${edition}`,
      "data-value": value.name,
      "data-edition": edition,
      "aria-haspopup": "dialog",
      onclick: () => openWorking(value, edition, editions, direction),
      ...attributes,
    },
    text,
  );
}

/** Across standards a cell or a column has a value of its `own`, which no other edition's answers to by name. */
const cellButton = (value, { own }, text, edition, editions, ...rest) =>
  valueButton(own ?? value, text, edition, own ? [edition] : editions, ...rest);

export const symbolOf = ({ symbol, label }) => (symbol ? [symbol[0], symbol[1] && h("sub", null, symbol[1])] : label);
const unitOf = ({ unit }) => unit && h("span.unit", null, ` (${unitText(unit)})`);

/** A line may break between the words of a clause, but not within its number. */
const clauseOf = (ref) =>
  ref?.split(/(\S*\d-\d\S*)/).map((part, position) => (position % 2 ? h("span.whole", null, part) : part));

const headRow = (first, editions) =>
  h(
    "tr.editions",
    null,
    h("th", { scope: "col" }, first),
    editions.map((id) => h("th", { scope: "col" }, id)),
  );

/** The clause that every edition cites, if they agree. Otherwise each cell shows its own. */
function sharedClause(cells) {
  const refs = new Set(cells.filter(Boolean).map((cell) => cell.ref));
  return refs.size === 1 && !cells.some((cell) => cell?.own) ? [...refs][0] : null;
}

export function valuesTable({ values, editions, direction }) {
  const rows = values.map((value, position) => {
    const clause = sharedClause(value.cells);
    const having = editions.filter((_, own) => value.cells[own]);
    const long = value.cells.some((cell) => cell?.text.length > LONG_TEXT);
    const spans = long && !value.differs && having.length === editions.length && clause !== null;
    const cells = (spans ? value.cells.slice(-1) : value.cells).map((cell, own) => {
      const attributes = { colspan: spans && editions.length, class: long && "long" };
      const edition = spans ? editions.at(-1) : editions[own];
      return h(
        "td",
        attributes,
        cell?.own?.symbol && h("abbr.own", { title: cell.own.title }, symbolOf(cell.own), " = "),
        cell ? cellButton(value, cell, cell.text, edition, having, direction) : h("span.absent", null, "–"),
        cell && clause === null && h("small", null, clauseOf(cell.ref)),
      );
    });
    return [
      value.topic !== values[position - 1]?.topic &&
        value.topic &&
        h("tr.topic", null, h("th", { colspan: editions.length + 1, scope: "colgroup" }, value.topic)),
      h(
        "tr",
        { class: value.differs && "differs" },
        h(
          "th",
          { scope: "row" },
          h("b", null, value.symbol ? symbolOf(value) : value.title),
          unitOf(value),
          h("small", null, value.symbol && h("span.what", null, value.title, clause && " · "), clauseOf(clause)),
        ),
        cells,
      ),
    ];
  });
  return values.length > 0 && numberTable("Values", headRow("Value", editions), rows);
}

/** A list's values, in as many tables as they need to fit. */
export function listTables(list, direction) {
  const widthOf = (value) => value.columns.length * (value.words ? 2 : 1);
  const groups = [[]];
  for (const value of list.values) {
    const width = groups.at(-1).reduce((sum, own) => sum + widthOf(own), 0);
    if (width && width + widthOf(value) > MOST_COLUMNS) groups.push([]);
    groups.at(-1).push(value);
  }
  return groups.map((values) =>
    numberTable(
      list.title,
      [
        h(
          "tr",
          null,
          h("th", { scope: "col", rowspan: 2 }, capital(list.item)),
          values.map((value) =>
            h(
              "th.group",
              { scope: "colgroup", colspan: value.columns.length, title: value.title },
              symbolOf(value),
              unitOf(value),
            ),
          ),
        ),
        h(
          "tr",
          null,
          values.map((value) =>
            value.columns.map((column, own) =>
              h(
                "th.edition",
                { scope: "col", class: !own && "first" },
                value.shared && value.editions.length > 1 ? "all" : column.edition,
                column.own?.symbol && h("div", { title: column.own.title }, symbolOf(column.own)),
              ),
            ),
          ),
        ),
      ],
      list.entries.map((entry, position) =>
        h(
          "tr",
          null,
          h("th", { scope: "row" }, entry),
          values.map((value) =>
            value.columns.map((column, own) =>
              h(
                "td",
                { class: `${own ? "" : "first"} ${value.words ? "words" : ""}` },
                column.cells[position] &&
                  cellButton(value, column, column.cells[position], column.edition, value.editions, direction),
              ),
            ),
          ),
        ),
      ),
    ),
  );
}

export const legend = ({ values }) =>
  h(
    "p.help",
    null,
    values.map((value) => [h("b", null, symbolOf(value)), `: ${value.title}. `]),
  );

export function checksTable({ checks, editions, direction }) {
  const rows = checks.map((check) => {
    const clause = sharedClause(check.cells);
    const having = editions.filter((_, own) => check.cells[own]);
    return h(
      "tr",
      null,
      h(
        "th",
        { scope: "row" },
        check.title,
        h(
          "small",
          null,
          clause,
          check.needs.length > 0 && [
            clause && " · ",
            "needs ",
            check.needs.map((name, own) => [own > 0 && ", ", inputLink(name)]),
          ],
        ),
      ),
      check.cells.map((cell, own) =>
        h(
          "td",
          null,
          !cell
            ? h("span.absent", null, "–")
            : [
                cellButton(check, cell, STATUSES[cell.status], editions[own], having, direction, {
                  class: `status ${cell.status}`,
                }),
                h("small", null, cell.text),
                clause === null && h("small", null, clauseOf(cell.ref)),
              ],
        ),
      ),
    );
  });
  return numberTable("Checks", headRow("Check", editions), rows);
}

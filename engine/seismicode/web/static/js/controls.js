// The control that suits a field: a number, a drop-down list, a picker or tick boxes.

import { h, unitText } from "./dom.js";
import { picker } from "./picker.js";
import { isMapping, state } from "./store.js";

const MOST_IN_A_MENU = 16;

/** Any value from a file as one line of text. */
export function asText(value) {
  if (Array.isArray(value)) return value.length ? value.map(asText).join("; ") : "none";
  if (isMapping(value))
    return `{${Object.entries(value)
      .map(([key, item]) => `${key}: ${asText(item)}`)
      .join(", ")}}`;
  return value == null ? "" : String(value);
}

/** What is typed, as a file would hold it: "{X: 1, Y: 2}" is one for each direction, and "A; B" may be several. */
function fromText(text, field) {
  if (typeof text !== "string" || field.kind === "text") return text;
  const pairs = text.match(/^\{(.+)\}$/)?.[1].split(/,\s*(?=[^,:]+:)/);
  const parts = pairs?.map((pair) => pair.match(/^([^:]+):(.+)$/));
  if (parts?.every(Boolean) && new Set(parts.map(([, name]) => name.trim())).size === parts.length)
    return Object.fromEntries(parts.map(([, name, own]) => [name.trim(), fromText(own.trim(), field)]));
  return field.several && text.includes(";") ? text.split(/\s*;\s*/).filter(Boolean) : text;
}

function choicesOf(field, editions) {
  const choices = state.form.choices[field.choices] ?? [];
  if (editions?.length !== 1) return choices;
  return choices
    .filter((choice) => choice.in?.includes(editions[0]) ?? true)
    .map((choice) => ({ ...choice, in: undefined }));
}

function textBox(field, value, change, attributes, compact) {
  const input = h("input", { autocomplete: "off", spellcheck: "false", class: field.kind, ...attributes });
  const unit = !compact && field.unit && h("span.unit", { "aria-hidden": "true" }, unitText(field.unit));
  const markUnit = () => unit && unit.classList.toggle("written", /[^\d\s.,+/e-]/i.test(input.value));
  input.value = asText(value);
  markUnit();
  input.addEventListener("input", () => {
    markUnit();
    change(input.value.trim());
  });
  return h("span.box", null, input, unit);
}

function menu(options, value, change, { placeholder, ...attributes }) {
  const text = asText(value);
  const unlisted = text && !options.some(([own]) => asText(own) === text) ? [[value, text]] : [];
  const all = [["", placeholder ? `(${placeholder})` : ""], ...unlisted, ...options];
  const select = h(
    "select",
    { ...attributes, onchange: () => change(all[select.selectedIndex][0]) },
    all.map(([own, label]) => h("option", { value: asText(own), selected: asText(own) === text }, label)),
  );
  return select;
}

/** Nothing ticked leaves the value unstated; None states that the set is empty. */
function tickBoxes(choices, value, change, { placeholder, ...attributes }) {
  const members = asText(value)
    .split(/[;,]/)
    .map((member) => member.trim())
    .filter(Boolean);
  const unlisted = members.filter((member) => member !== "none" && !choices.some((choice) => choice.value === member));
  const all = [{ value: "none", text: "None" }, ...choices, ...unlisted.map((member) => ({ value: member }))];
  const boxes = all.map((choice) =>
    h("input", { type: "checkbox", value: choice.value, checked: members.includes(choice.value), onchange: tick }),
  );

  function tick({ target }) {
    for (const box of target === boxes[0] ? boxes.slice(1) : [boxes[0]]) box.checked = false;
    const ticked = boxes
      .slice(1)
      .filter((box) => box.checked)
      .map((box) => box.value);
    change(ticked.length || boxes[0].checked ? ticked : "");
  }

  return h(
    "div.ticks",
    { role: "group", tabindex: -1, ...attributes },
    all.map((choice, position) =>
      h(
        "label",
        null,
        boxes[position],
        h(
          "span",
          null,
          choice.text ?? choice.value.replaceAll("_", " "),
          choice.in && h("small", null, ` (${choice.in.join(", ")})`),
        ),
      ),
    ),
  );
}

/** `change` gets the new value, or undefined for none. `compact` suits a cell of a table. */
export function control(field, value, change, { editions, compact, ...attributes }) {
  const changed = (own) => change(own === "" ? undefined : fromText(own, field));
  const choices = choicesOf(field, editions);
  if (field.kind === "flag")
    return menu(
      [
        [true, "Yes"],
        [false, "No"],
      ],
      value,
      changed,
      attributes,
    );
  if (field.kind === "set" && !compact && !isMapping(value)) return tickBoxes(choices, value, changed, attributes);
  if (field.kind === "set" || !choices.length) return textBox(field, value, changed, attributes, compact);
  if (choices.length > MOST_IN_A_MENU || field.several) {
    const asked = field.searched && { name: field.name, editions: editions ?? field.editions };
    return picker(choices, asText(value), changed, attributes, { asked, several: field.several });
  }
  const label = (choice) =>
    [choice.value, choice.text && `: ${choice.text}`, choice.in && ` (${choice.in.join(", ")})`].join("");
  return menu(
    choices.map((choice) => [choice.value, label(choice)]),
    value,
    changed,
    attributes,
  );
}

// Finding a field of the form, and taking the user to it.

import { byId, h } from "./dom.js";
import { state } from "./store.js";

export const one = (attribute, value, more = "") =>
  byId("form").querySelector(`[${attribute}="${CSS.escape(value)}"]${more}`);
export const listWith = (name) => state.form.lists.find((list) => list.columns.some((column) => column.name === name));
export const keyIn = (list, name) => list.columns.find((column) => column.name === name).key;

/** The field, column or list of this name, if the form shows it. */
export function inputNamed(name) {
  const { fields, lists } = state.form;
  const input = [...fields, ...lists, ...lists.flatMap((list) => list.columns)].find((own) => own.name === name);
  return input && one("data-name", listWith(name)?.name ?? name) ? input : undefined;
}

export function unfold(element) {
  for (let details = element.closest("details"); details; details = details.parentElement.closest("details"))
    details.open = true;
}

export function goTo(element) {
  if (element.closest("[data-search][hidden]")) {
    Object.assign(one("data-focus", "search"), { value: "" }).dispatchEvent(new Event("input"));
  }
  unfold(element);
  (element.matches("input, select, button") ? element : (element.querySelector("input, select") ?? element)).focus({
    preventScroll: true,
  });
  element.scrollIntoView({ block: "center" });
}

/** Goes to an input's field. A column that its table lacks is added. */
export function goToInput(name) {
  const list = listWith(name);
  const block = one("data-name", list?.name ?? name);
  goTo(block);
  if (list)
    block.querySelector(".table-editor").dispatchEvent(new CustomEvent("want-column", { detail: keyIn(list, name) }));
}

/** Without the aside in brackets that ends some titles. */
const shortTitle = ({ title }) => title.replace(/ \([^()]*\)$/, "");

/** An input by its title, as a button that leads to its field; or just its name, if it has no field. */
export function inputLink(name) {
  const input = inputNamed(name);
  return input ? h("button.link", { onclick: () => goToInput(name), title: name }, shortTitle(input)) : name;
}

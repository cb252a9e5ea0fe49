// Putting each fault beside the field that it concerns.

import { byId, fill, h } from "./dom.js";
import { goTo, inputNamed, keyIn, listWith, one, unfold } from "./reveal.js";
import { pathKey } from "./scopes.js";
import { state } from "./store.js";

let current = [];

/** The elements that a fault concerns: by its path, or for a value that is missing, by its name. */
function targets({ path, name, editions }) {
  for (let length = path.length; length > 0; length--) {
    const found = one("data-path", pathKey(path.slice(0, length)));
    const list = found?.matches("tr") && listWith(name);
    if (found) return [(list && found.querySelector(`[data-key="${CSS.escape(keyIn(list, name))}"]`)) || found];
  }
  const cells = editions.map((id) => one("data-edition", id, `[data-name="${CSS.escape(name)}"]`)).filter(Boolean);
  const own = one("data-name", name, `[data-editions~="${CSS.escape(editions[0])}"]`); // standards may share a name
  const block = own ?? one("data-name", name) ?? one("data-name", listWith(name)?.name ?? "");
  return cells.length ? cells : [block?.querySelector("[data-path]") ?? block].filter(Boolean);
}

export const faultText = (fault, text = fault.text) => [fault.only && h("b", null, `${fault.only}: `), text];

/** With no argument, shows the last faults again, on a form that has been drawn anew. */
export function showFaults(faults = current) {
  current = faults;
  for (const slot of byId("form").querySelectorAll(".errors:not(:empty)")) fill(slot);
  for (const element of byId("form").querySelectorAll("[aria-invalid]")) {
    element.removeAttribute("aria-invalid");
    element.removeAttribute("aria-describedby");
  }
  for (const fault of faults) {
    const found = targets(fault);
    const slot = found[0]?.closest(".block").querySelector(":scope > .errors");
    for (const element of found) {
      element.setAttribute("aria-invalid", "true");
      element.setAttribute("aria-describedby", slot.id);
      element.classList.toggle("needed", Boolean(fault.request));
      if (!fault.request) unfold(element);
    }
    // Several inputs of one table may be missing, and have the same remedy.
    const [need, ...remedies] = fault.request.split(/(?<=\.) (?=[A-Z])/);
    const request = [need, ...remedies.filter((remedy) => !slot?.textContent.includes(remedy))].join(" ");
    slot?.append(h("p", { class: fault.request && "needed" }, faultText(fault, request || fault.text)));
  }
}

export const hasField = (fault) => targets(fault).length > 0;

/** A button that leads to a fault's field, and is called after it. */
export function faultLink(fault) {
  const list = state.form.lists.find(({ name, key }) => name === fault.name || fault.path.includes(key));
  const titles = [list?.title, inputNamed(fault.name)?.title];
  const text = [...new Set(titles)].filter(Boolean).join(": ") || fault.path.join(" › ") || fault.name;
  return h("button.link", { onclick: () => goTo(targets(fault)[0]) }, text);
}

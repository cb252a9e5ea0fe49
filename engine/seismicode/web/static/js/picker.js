// A text box that searches a long list of choices (an ARIA combobox).

import { channel } from "./api.js";
import { fill, h, matches, newId } from "./dom.js";
import { hold, release } from "./store.js";

const MOST_SHOWN = 120;

/**
 * Text that is no choice is handed on as typed: the engine knows other names, and explains what it does not know.
 * With `asked`, {name, editions}, the server searches, as it does for a file. With `several`, semicolons part choices.
 */
export function picker(choices, value, change, attributes, { asked, several } = {}) {
  const label = (choice) => choice.text ?? choice.value;
  const partsOf = (text) => (several ? text.split(";") : [text]).map((part) => part.trim());
  const textOf = (raw) =>
    partsOf(raw)
      .map((part) => label(choices.find((choice) => choice.value === part) ?? { value: part }))
      .join("; ");
  const searches = channel("search");
  const list = h("ul.options", { id: newId(), role: "listbox", popover: "manual", tabindex: -1 });
  const input = h("input", {
    ...attributes,
    role: "combobox",
    autocomplete: "off",
    spellcheck: "false",
    "aria-autocomplete": "list",
    "aria-expanded": "false",
    "aria-controls": list.id,
  });
  input.placeholder ||= "Type to search";
  input.value = textOf(value);
  let shown = [];
  let active = -1;
  let typed = false;
  let stepped = false; // the arrow keys chose the active option, so Tab takes it

  function place() {
    const box = input.getBoundingClientRect();
    const below = innerHeight - box.bottom > 200 || box.top < innerHeight / 2;
    const width = Math.min(Math.max(box.width, choices[0]?.text ? 440 : 180), innerWidth - 16);
    Object.assign(list.style, {
      width: `${width}px`,
      left: `${Math.max(8, Math.min(box.left, innerWidth - width - 8))}px`,
      top: below ? `${box.bottom + 2}px` : "auto",
      bottom: below ? "auto" : `${innerHeight - box.top + 2}px`,
      maxHeight: `${Math.min(320, (below ? innerHeight - box.bottom : box.top) - 12)}px`,
    });
  }

  function activate(position) {
    active = position;
    [...list.children].forEach((option, own) => option.setAttribute("aria-selected", own === active));
    input.setAttribute("aria-activedescendant", list.children[active]?.id ?? "");
    list.children[active]?.scrollIntoView({ block: "nearest" });
  }

  function open(query) {
    searches.cancel();
    const words = (choice) => [choice.value, choice.text ?? "", ...(choice.also ?? [])];
    const exact = (choice) => words(choice).some((word) => query && word.toLowerCase() === query.toLowerCase());
    const spelled = choices
      .filter((choice) => matches(words(choice).join(" "), query))
      .sort((a, b) => exact(b) - exact(a));
    if (!query) return show(spelled, spelled.findIndex((choice) => choice.value === value));
    if (!asked) return show(spelled, spelled.length ? 0 : -1);
    // Enter takes the first only where a file with these words would get it.
    if (isOpen()) activate(-1);
    else show(spelled, -1);
    const ranked = (reply) =>
      reply.choices.flatMap((own) => choices.filter(({ value }) => value === own.value).map((c) => ({ ...c, ...own })));
    searches.send(
      { ...asked, query },
      (reply) => show(ranked(reply), reply.certain ? 0 : -1),
      () => show(spelled, -1),
    );
  }

  function show(found, first) {
    shown = found.slice(0, MOST_SHOWN);
    const rest = found.length > shown.length ? `${found.length - shown.length} more: type to narrow the list` : "";
    fill(
      list,
      shown.map((choice) =>
        h(
          "li",
          { id: newId(), role: "option", onclick: () => take(choice) },
          label(choice),
          h("small", null, [choice.facts, choice.in && `${choice.in.join(", ")} only`].filter(Boolean).join(" · ")),
        ),
      ),
      (rest || !found.length) && h("li.rest", { role: "presentation" }, rest || "Nothing matches"),
    );
    list.togglePopover(true);
    place();
    addEventListener("scroll", place, true);
    input.setAttribute("aria-expanded", "true");
    activate(first);
  }

  function close() {
    searches.cancel();
    if (list.isConnected) list.togglePopover(false);
    removeEventListener("scroll", place, true);
    input.setAttribute("aria-expanded", "false");
    input.removeAttribute("aria-activedescendant");
    input.value = textOf(value);
    if (typed) release();
    typed = stepped = false;
  }

  function commit(chosen) {
    const changed = chosen !== value;
    value = chosen;
    close();
    if (changed) change(value);
  }

  const isOpen = () => input.ariaExpanded === "true";
  const typedParts = () =>
    partsOf(input.value).map((part) => choices.find((choice) => label(choice) === part)?.value ?? part);
  const asTyped = () => typedParts().filter(Boolean).join("; ");
  // A choice stands for the words being typed, which are those after the last semicolon.
  const take = (choice) => commit([...(typed ? typedParts().slice(0, -1) : []), choice.value].join("; "));
  list.addEventListener("mousedown", (event) => event.preventDefault());
  input.addEventListener("click", () => {
    if (isOpen()) return;
    input.select();
    open("");
  });
  input.addEventListener("blur", () => commit(typed ? asTyped() : value));
  input.addEventListener("input", () => {
    typed = true;
    stepped = false;
    hold();
    open(partsOf(input.value).at(-1));
    if (!partsOf(input.value).at(-1)) activate(-1);
  });
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Tab" && isOpen() && shown[active] && (stepped || shown.length === 1))
      take(shown[active]);
    if (step) stepped = isOpen();
    if (step && !isOpen()) open("");
    else if (step) activate(Math.max(0, Math.min(shown.length - 1, active + step)));
    else if (event.key === "Enter" && isOpen() && shown[active]) take(shown[active]);
    else if (event.key === "Enter" && isOpen()) commit(asTyped());
    else if (event.key === "Escape" && isOpen()) close();
    else return;
    event.preventDefault();
    event.stopPropagation();
  });
  return h("span.picker", null, input, list);
}

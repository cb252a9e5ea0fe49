// Building elements. Text is always added as text, so nothing that a user wrote can become markup.

/** h("td.number", {title: "x", onclick}, "text", child). Null, undefined and false are left out. */
export function h(selector, attributes, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (value == null || value === false) continue;
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name === "class") element.classList.add(...value.split(" ").filter(Boolean));
    else element.setAttribute(name, value === true ? "" : value);
  }
  return fill(element, children);
}

export function fill(element, ...children) {
  element.replaceChildren(
    ...children.flat(Infinity).filter((child) => child != null && child !== false && child !== ""),
  );
  return element;
}

/** Markup from the server's writers, which escape all the text that they are given. */
export function written(html) {
  const element = h("div.calculation");
  element.innerHTML = html;
  return element;
}

export const byId = (id) => document.getElementById(id);
export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);
export const unitText = (unit) => unit.replaceAll("*", "·").replace(/\^([234])/g, (_, power) => "²³⁴"[power - 2]);

let count = 0;
export const newId = () => `e${++count}`;

/** Whether every word of `query` is somewhere in `text`. */
export function matches(text, query) {
  const fold = (words) => words.toLowerCase().replace(/[_:,()-]+/g, " ");
  const folded = fold(text);
  return fold(query)
    .split(" ")
    .every((word) => folded.includes(word));
}

/** Buttons of which one is pressed. `options` are [value, label]. */
export function switcher(label, options, current, choose) {
  const buttons = options.map(([value, text]) =>
    h(
      "button",
      {
        "aria-pressed": String(value === current),
        "data-focus": `${label} ${value}`,
        onclick(event) {
          for (const button of buttons) button.setAttribute("aria-pressed", button === event.currentTarget);
          choose(value);
        },
      },
      text,
    ),
  );
  return h("div.switcher", { role: "group", "aria-label": label }, buttons);
}

/** Runs `redraw`, then puts the focus and the caret back on the element that has the same data-focus. */
export function keepingFocus(holder, redraw) {
  const before = holder.contains(document.activeElement) ? document.activeElement : null;
  const { selectionStart, selectionEnd } = before ?? {};
  const scrolled = holder.scrollTop;
  redraw();
  holder.scrollTop = scrolled;
  const key = before?.dataset.focus;
  const after = key && [...holder.querySelectorAll("[data-focus]")].find((other) => other.dataset.focus === key);
  if (!after) return;
  after.focus({ preventScroll: true });
  if (selectionStart != null) after.setSelectionRange?.(selectionStart, selectionEnd);
}

/** A modal dialog, which Escape closes. The browser returns the focus to where it was. */
export function openDialog(kind, title, ...content) {
  const id = newId();
  const dialog = h(
    `dialog.${kind}`,
    { "aria-labelledby": id, onclose: () => dialog.remove() },
    h("header", null, h("h2", { id }, title), h("button", { onclick: () => dialog.close() }, "Close")),
    h("div.body", null, content),
  );
  dialog.addEventListener("mousedown", (event) => event.target === dialog && dialog.close());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

// The one message at the foot of the window, which says what a command did or why it could not.

import { Refusal } from "./api.js";
import { byId, fill, h } from "./dom.js";

export const dismiss = () => fill(byId("message"));

export function say(text, { level = "info", undo } = {}) {
  fill(
    byId("message"),
    h(
      "div",
      { class: level },
      h("p", null, text),
      undo && h("button.undo", { onclick: attempt(undo), title: "Ctrl+Z" }, "Undo"),
      h("button", { onclick: dismiss, "aria-label": "Dismiss this message" }, "✕"),
    ),
  );
}

/** `command`, with any refusal shown as the message. */
export function attempt(command) {
  return async (...args) => {
    try {
      await command(...args);
    } catch (error) {
      say(error.message, { level: "fail" });
      if (!(error instanceof Refusal)) throw error;
    }
  };
}

// The working of one value, in a drawer.

import { channel } from "./api.js";
import { fill, h, openDialog, switcher, written } from "./dom.js";
import { building } from "./store.js";

const parts = { working: channel("working"), provision: channel("provision") };

/** `editions` are those that have the value. */
export function openWorking({ name, title }, edition, editions, direction) {
  const content = h("div");
  const shown = { edition, part: "working" };

  function load(change) {
    Object.assign(shown, change);
    fill(content, h("p.help", null, "Working it out…"));
    Object.values(parts).forEach((requests) => requests.cancel());
    parts[shown.part].send(
      { ...building(), name, edition: shown.edition, direction },
      ({ html }) => fill(content, written(html)),
      (error) => fill(content, h("p.notice.fail", null, error.message)),
    );
  }

  openDialog(
    "drawer",
    [title, " ", h("code", null, name), direction !== null && `, direction ${direction}`],
    h(
      "div.buttons",
      null,
      switcher(
        "Edition",
        editions.map((id) => [id, id]),
        edition,
        (id) => load({ edition: id }),
      ),
      switcher(
        "Show",
        [
          ["working", "Working"],
          ["provision", "The rule in full"],
        ],
        shown.part,
        (part) => load({ part }),
      ),
    ),
    content,
  );
  load();
}

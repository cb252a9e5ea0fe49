// The parts of the results that take longer, and so follow the numbers: the plots, and why the editions differ.

import { channel } from "./api.js";
import { fill, h, openDialog, written } from "./dom.js";

const PAUSE_MS = 250;

function panel(action, draw) {
  const requests = channel(action);
  const element = h("div", { id: action });
  let timer;
  const settle = (content) => fill(element, content).removeAttribute("aria-busy");

  function outdate() {
    clearTimeout(timer);
    requests.cancel();
    element.setAttribute("aria-busy", "true");
  }

  return {
    element,
    outdate,
    clear() {
      outdate();
      settle();
    },
    load(body) {
      outdate();
      const send = () =>
        requests.send(
          body,
          (reply) => settle(draw(reply)),
          (error) => settle(h("p.notice.fail", null, error.message)),
        );
      timer = setTimeout(send, PAUSE_MS);
    },
  };
}

function figure({ name, title, svg, note }) {
  const image = () => h("img", { src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt: title });
  return h(
    "figure",
    { "data-plot": name },
    h("figcaption", null, title),
    h(
      "button",
      { onclick: () => openDialog("picture", title, image(), h("p.help", null, note)), title: "Enlarge" },
      image(),
    ),
  );
}

export const plots = panel("plots", (reply) => reply.plots.map(figure));
export const why = panel("why", (reply) => [reply.plots.map(figure), written(reply.html)]);

// What the results say in words: the inputs to mend, failed checks with their remedies, and notices.

import { h } from "./dom.js";
import { faultLink, faultText, hasField } from "./faults.js";
import { attempt } from "./message.js";
import { inputLink, inputNamed } from "./reveal.js";
import { get, put, replace, state } from "./store.js";

const LEVELS = { warning: "Warning", info: "Note", tip: "Option" };
const NAME = /(\b[A-Za-z]\w*_\w+)/;

/** A fault that has a field is told there, and here is only a link to it. */
export function faultList({ faults, more_faults: more }) {
  const links = new Map(faults.filter(hasField).map((fault) => [faultLink(fault).textContent, faultLink(fault)]));
  const level = (some) => (some.every((fault) => fault.request) ? "warning" : "fail");
  return (
    faults.length > 0 &&
    h(
      "div.notes",
      { id: "faults" },
      links.size > 0 &&
        h(
          "p.notice",
          { class: level(faults.filter(hasField)) },
          "See the marked inputs: ",
          [...links.values()].map((link, position) => [position > 0 && " · ", link]),
        ),
      faults
        .filter((fault) => !hasField(fault))
        .map((fault) => h("p.notice", { class: level([fault]) }, faultText(fault))),
      more > 0 && h("p.help", null, `And ${more} more.`),
    )
  );
}

/** Sets a flag for the whole file, and wherever an edition or a direction has it otherwise. */
const turnOn = attempt((flag) =>
  replace((work) => {
    for (const { path } of state.form.scopes)
      if (!path.length || get([...path, flag.key]) != null) put(work.document, [...path, flag.key], true);
    return { work: { ...work, unsaved: true }, text: `Set to Yes: ${flag.title}.` };
  }),
);

/** An input that the text names goes by its title, and leads to its field. A tip's flag can be set from here. */
function withInputs({ text, level }) {
  const advises = ["advice", "tip"].includes(level);
  const flags = new Set();
  const runs = text.split(NAME).map((run, position) => {
    const input = position % 2 === 1 && inputNamed(run);
    if (!input || (input.computed && !advises)) return run;
    if (level === "tip" && input.kind === "flag" && state.form.fields.includes(input)) flags.add(input);
    return inputLink(run);
  });
  const buttons = [...flags].map((flag) =>
    h("button.act", { onclick: () => turnOn(flag), "aria-label": `Use it: ${flag.title}` }, "Use it"),
  );
  return [runs, buttons];
}

function line(message, lead) {
  const start = [lead, message.only].filter(Boolean).join(", ");
  const [runs, buttons] = withInputs(message);
  return [start && h("b", null, `${start}: `), runs, " ", h("small", null, message.ref), buttons];
}

const failure = ({ name, title, lines }) =>
  h(
    "div.notice.fail.failure",
    { "data-check": name },
    h("b", null, `Fails: ${title}`),
    lines.map((own) =>
      h("p", { class: own.level !== "fail" && "remedy" }, line(own, { advice: "Remedy", tip: "Option" }[own.level])),
    ),
  );

export const noticeList = (notices, failures = []) =>
  notices.length + failures.length > 0 &&
  h(
    "div.notes",
    null,
    failures.map(failure),
    notices.map((notice) => h("p.notice", { class: notice.level }, line(notice, LEVELS[notice.level]))),
  );

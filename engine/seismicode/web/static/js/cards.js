// The answer of each edition at a glance.

import { h, unitText } from "./dom.js";
import { symbolOf, valueButton } from "./result-tables.js";

const MOST_LARGE = 9; // characters that fit a card in its largest type

const checks = (count) => `${count} ${count === 1 ? "check" : "checks"}`;

function verdict(card) {
  const open = card.not_checked > 0 && h("span.open", null, `${card.not_checked} not checked`);
  if (card.fail)
    return [h("span.status.fail", null, `${checks(card.fail)} ${card.fail === 1 ? "fails" : "fail"}`), open];
  return [
    card.pass > 0 && h("span.status.pass", null, `${checks(card.pass)} ${card.pass === 1 ? "passes" : "pass"}`),
    open,
  ];
}

export function cards({ cards: all, direction }) {
  return h(
    "div.cards",
    null,
    all.map((card) => {
      const heading = h("h3", { title: card.title }, card.edition);
      if (card.status !== "ok")
        return h("article.card.unanswered", { "data-edition": card.edition }, heading, h("p", null, "No answer"));
      const figure = (value, position) => {
        const having = all
          .filter((other) => other.standard === card.standard)
          .filter((other) => other.figures?.some(({ name }) => name === value.name))
          .map((other) => other.edition);
        return h(
          "div",
          { class: position ? "minor" : `major ${value.text.length > MOST_LARGE ? "long" : ""}` },
          h("abbr", { title: value.title }, symbolOf(value)),
          valueButton(value, value.text, card.edition, having, direction),
          h("span.unit", null, unitText(value.unit)),
        );
      };
      const [major, ...minor] = card.figures.map(figure);
      return h(
        "article.card",
        { "data-edition": card.edition },
        h("div.heading", null, heading, h("span.change", null, card.change)),
        major,
        h("div.minors", null, minor, h("span.open", null, card.counts.join(", "))),
        h("div.verdict", null, verdict(card)),
      );
    }),
  );
}

/** The same in one line, for a narrow window and for a screen reader. */
export function inBrief({ cards: all }) {
  const brief = ({ edition, status, figures, fail }) => {
    const figure = figures?.[0] ? `${figures[0].label} ${figures[0].text} ${unitText(figures[0].unit)}`.trim() : "done";
    return `${edition}: ${status === "ok" ? figure : "no answer"}${fail ? ", fails" : ""}`;
  };
  return all.map((card) => brief(card).replaceAll(" ", "\u00a0")).join(" · ");
}

"""The readable form of results: one edition's, or several side by side. The answer comes first."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

from ...comparing.comparison import Comparison, differ, merged_names, percent_change
from ...comparing.like_units import in_like_units
from ...comparing.roles import by_standard, is_mixed
from ...evaluator.result import Result
from ...files.documents import Mapping
from ...files.phrases import bracketed, listed
from ..display import (
    STATUS_WORDS,
    answer_names,
    cell_text,
    check_text,
    clauses_text,
    grouped,
    in_direction,
    in_summary,
    is_unchecked,
    not_checked_text,
    percent_text,
    replaces_rule,
)
from ..grids import Block, Bullets, Grid, Heading
from .list_tables import list_tables
from .naming import edition_of, rule_of, symbol_text, value_words, with_unit
from .remarks import alerts, notes, provenance, verdict_text
from .roles import entry_blocks, role_blocks

MOST_CELL, MOST_CELLS = 22, 46  # a label that is longer, alone or in all the editions, gets a line of its own


@dataclass
class _Summary:
    """The results of one direction. With `everything`, the details too, and the name of each value."""

    results: list[Result]
    everything: bool

    @property
    def several(self) -> bool:
        return len(self.results) > 1

    def wanted(self, result: Result, name: str) -> bool:
        """Whether it is a main value or check, or any other check that is decided."""
        rule, check = result.rules.rules.get(name), result.checks.get(name)
        if rule is None or self.everything or result.only:
            return rule is not None
        if check:
            return rule.show == "summary" or check.status in ("pass", "fail")
        if self.several and name in result.rules.settings.get("terminal", Mapping()).get("details", ()):
            return replaces_rule(result, name)
        return in_summary(result, name)

    def shown(self) -> list[str]:
        chosen = {name for result in self.results for name in result if self.wanted(result, name)}
        return [name for name in merged_names([list(result.rules.rules) for result in self.results]) if name in chosen]

    def title(self, name: str) -> str:
        title = rule_of(self.results, name).title
        return f"{name}: {title}" if self.everything else title

    def grid(self, rows: list[list[str]]) -> list[Block]:
        editions = ["", *(result.label for result in self.results)] if self.several else ["Value"]
        header = ["", "", *editions, "Clause"]
        return [Grid(header, "ll" + "r" * len(editions) + "l", rows, (0, len(header) - 1))] if rows else []

    def value_rows(self, name: str) -> list[list[str]]:
        results, edition = self.results, edition_of(self.results, name)
        outputs = [result.outputs.get(name) for result in results]
        texts = [value_words(result, name) for result in results]
        clause = clauses_text(results, [output.ref if output else None for output in outputs])
        is_label = edition.rules[name].domain.kind != "number"
        if is_label and max(map(len, texts)) > min(MOST_CELL, MOST_CELLS // len(texts)):
            return [[bracketed(f"{self.title(name)}: {clauses_text(results, [*texts])}", clause.removeprefix("given"))]]
        if self.several:
            texts.insert(0, "*" if differ(outputs) else "")
        if self.everything:  # the name stands for the symbol
            rows = [[with_unit(self.title(name), results, name), "", *texts, clause]]
        else:
            rows = [[self.title(name), with_unit(symbol_text(edition, name), results, name), *texts, clause]]
        if self.several and name == results[0].rules.headline:
            changes = [percent_change(a, b, name) for a, b in pairwise(results)]
            texts = ["-" if change is None else percent_text(change) for change in changes]
            rows.append(["  change", "", "", "", *texts, "from the edition to its left"])
        return rows

    def verdict_rows(self, checks: list[str]) -> list[list[str]]:
        if not any(result.checks for result in self.results):
            return []
        cells = [verdict_text(result) for result in self.results]
        lacking = sum("not_checked" in self.statuses(name) for name in checks)
        remark = f"{lacking} not made, for lack of inputs" if lacking else ""
        return [["Checks", "", *(["", *cells] if self.several else cells), remark]]

    def statuses(self, name: str) -> list[str]:
        return [result.checks[name].status if name in result.checks else "" for result in self.results]

    def checks(self, names: list[str], said: list[str]) -> list[Block]:
        """A table, and the lines under it. A comparison tells in a sentence those that none fails or leaves open."""
        results = self.results
        header = [result.label for result in results] if self.several else ["Status", ""]
        grid = Grid(["Check", *header, "Clause"], "l" * (len(header) + 2), wrapping=(0, len(header) + 1))
        passed = []
        for name in names:
            title, statuses = self.title(name), self.statuses(name)
            if self.several and not (self.everything or results[0].only or {"fail", "not_checked"} & set(statuses)):
                passing = [result.label for result, own in zip(results, statuses, strict=True) if own == "pass"]
                if passing:
                    passed.append(bracketed(title, ", ".join(passing) if len(passing) < len(results) else ""))
                continue
            checks = [result.checks.get(name) for result in results]
            cells = [STATUS_WORDS.get(status, "-") for status in statuses]
            clause = clauses_text(results, [check.ref if check else None for check in checks])
            if not self.several:
                cells += [check_text(check) for check in checks if check]
            elif lacking := dict.fromkeys(absent for check in checks if check for absent in check.missing or ()):
                clause = f"needs {', '.join(lacking)}"
            grid.rows.append([title, *cells, clause])
        lines = [f"Passed: {'; '.join(passed)}."] if passed else []
        if unchecked := [result.label for result in results if result.checks and is_unchecked(result)]:
            lines.append(f"No check was made under {listed(unchecked)}: each is not applicable, or lacks an input.")
        lines += filter(None, [not_checked_text(results), *said])
        return [*([grid] if grid.rows else []), *([Bullets(lines)] if lines else [])]

    def curves(self) -> list[Block]:
        blocks: list[Block] = []
        for result in self.results:
            for name, output in result.outputs.items():
                if isinstance(output.value, dict):
                    rows = [[cell_text(x), cell_text(y)] for x, y in zip(*output.value.values(), strict=True)]
                    caption = f"{result.rules.curves[name].title}, {result.label} ({output.ref})"
                    blocks += [caption, Grid(list(output.value), "rr", rows)]
        return blocks

    def blocks(self) -> list[Block]:
        results, names = self.results, self.shown()
        checks = [name for name in names if rule_of(results, name).section == "checks"]
        lists = grouped((name for name in names if name not in checks), lambda name: rule_of(results, name).per)
        scalars = lists.pop((), [])
        answer = merged_names([answer_names(result.rules) for result in results])
        leading = [name for name in answer if name in scalars]
        first = [row for name in leading for row in self.value_rows(name)] + self.verdict_rows(checks)
        rest = [row for name in scalars if name not in leading for row in self.value_rows(name)]
        tables = [block for per, own in lists.items() for block in list_tables(results, per, own, self.everything)]
        between: list[Block] = [Bullets(found)] if (found := alerts(results)) else []
        if not any(result.rules.headline in result.outputs for result in results):  # the lists are the answer
            between, tables = between + tables, []
        if between or not (first and rest):
            values = [*self.grid(first), *between, *self.grid(rest)]
        else:
            values = self.grid([*first, [""], *rest])
        said = notes(results, None if self.everything or results[0].only else names)
        return [*values, *tables, *self.curves(), *self.checks(checks, said)]


def _of_one_standard(results: list[Result], title: str, everything: bool) -> list[Block]:
    subject = results[0].rules.title if len(results) == 1 else listed(result.label for result in results)
    marks = " (* differs)" if len(results) > 1 else ""
    heading = Heading(f"{title}: {subject}{marks}" if title else subject + marks)
    return [heading, *_Summary(in_like_units(results), everything).blocks()]


def _across_standards(results: list[Result], title: str, everything: bool) -> list[Block]:
    """The roles. A standard's own table follows with `everything`, or if the roles leave out its answer."""
    verdicts = ["Checks", *(verdict_text(result) for result in results)]
    undecided = [[check.status for check in result.checks.values()].count("not_checked") for result in results]
    lacking = ["", *(f"{count} not made" if count else "" for count in undecided)]
    heading = Heading(": ".join(filter(None, [title, listed(result.label for result in results)])))
    in_full: list[Block] = []
    alarming, said = [], []
    for own in by_standard(results).values():
        edition, lead = own[0].rules, listed(result.label for result in own)
        if everything or own[0].only or edition.headline not in edition.roles.values():
            in_full += _of_one_standard(own, title, everything)
        else:
            alarming += [f"{lead}: {text}" for text in alerts(own)]
            lines = [not_checked_text(own), *notes(own, list(edition.roles.values()))]
            said += [f"{lead}: {text}" for text in lines if text]
    last_rows = [verdicts, lacking] if any(undecided) else [verdicts]
    blocks = role_blocks(results, last_rows if any(result.checks for result in results) else [])
    return [heading, *blocks, Bullets(alarming), *entry_blocks(results), Bullets(said), *in_full]


def summary(comparison: Comparison, everything: bool = False) -> list[Block]:
    """The editions that have an answer. With `everything`, the details too."""
    blocks: list[Block] = []
    for direction, group in comparison.by_direction().items():
        if results := [result for result in group if result.status == "ok"]:
            layout = _across_standards if is_mixed(results) else _of_one_standard
            title = in_direction(comparison.name or comparison.title_block.get("project", ""), direction)
            blocks += layout(results, title, everything)
            if lacking := [result.label for result in group if result.status != "ok"]:
                blocks.append(f"No answer for {listed(lacking)}; see the errors.")
    done = [result for result in comparison if result.status == "ok"]
    return [*blocks, provenance(done, everything)] if done else []

"""A report's parts as HTML, with its equations in MathML, which browsers set with no script or download."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape
from importlib.resources import files

from ..grids import plain
from ..symbols import Symbol
from .model import (
    Atom,
    Brackets,
    Cell,
    Contents,
    Document,
    Element,
    Equation,
    Figures,
    Fraction,
    Heading,
    Math,
    Paragraph,
    Power,
    Root,
    Run,
    Sign,
    Step,
    Table,
    Text,
    is_tall,
)  # fmt: skip


def stylesheet() -> str:
    """The styles of everything within an element of the class `calculation`."""
    return files(__package__).joinpath("report.css").read_text(encoding="utf-8")


def _text(text: str) -> str:
    return escape(plain(text))


def _atom(atom: Atom) -> str:
    """Words go in <mn>, since <mtext> counts as space and would take the gaps from around a sign."""
    if isinstance(atom, str):
        return f"<mn>{_text(atom)}</mn>"
    if isinstance(atom, Symbol):
        base = f"<mi>{_text(atom.base)}</mi>" if atom.is_italic else f"<mn>{_text(atom.base)}</mn>"
        return f"<msub>{base}<mn>{_text(atom.sub)}</mn></msub>" if atom.sub else base
    if isinstance(atom, Sign):
        return f'<mo lspace="0.25em" rspace="0.25em">{_text(atom.text)}</mo>'
    if isinstance(atom, Fraction):
        return f"<mfrac>{_math(atom.above)}{_math(atom.below)}</mfrac>"
    if isinstance(atom, Power):
        if len(atom.base) == 1 and isinstance(symbol := atom.base[0], Symbol) and symbol.sub:
            return f"<msubsup>{_atom(Symbol(symbol.base))}{_atom(symbol.sub)}{_math(atom.exponent)}</msubsup>"
        return f"<msup>{_math(atom.base)}{_math(atom.exponent)}</msup>"
    if isinstance(atom, Root):
        return f"<msqrt>{_math(atom.body)}</msqrt>"
    assert isinstance(atom, Brackets)
    tag = "mo" if is_tall(atom.body) else "mn"
    return f"<mrow><{tag}>{atom.left}</{tag}>{_math(atom.body)}<{tag}>{atom.right}</{tag}></mrow>"


def _math(math: Math) -> str:
    return f"<mrow>{''.join(map(_atom, math))}</mrow>"


def _run(run: Run) -> str:
    if isinstance(run, str):
        return _text(run)
    if isinstance(run, Symbol):
        base = f"<i>{_text(run.base)}</i>" if run.is_italic else _text(run.base)
        return base + (f"<sub>{_text(run.sub)}</sub>" if run.sub else "")
    if isinstance(run, Equation):
        return "<wbr>".join(
            f'<math displaystyle="true">{_math(piece)}</math>' if piece else "<br>" for piece in run.pieces
        )
    return f'<span class="{run.style}">{_runs(run.runs)}</span>'


def _runs(runs: Text) -> str:
    return "".join(map(_run, runs))


def _row(row: list[Cell], table: Table, tag: str) -> str:
    html, column = "", 0
    for cell in row:
        span = f' colspan="{cell.span}"' if cell.span > 1 else ""
        fold = " fold" if column and column % (len(table.align) // table.folds) == 0 else ""
        html += f'<{tag} class="{"c" if span else table.align[column]}{fold}"{span}>{_runs(cell.runs)}</{tag}>'
        column += cell.span
    return f"<tr>{html}</tr>\n"


def _step(step: Step) -> str:
    lines = "".join(
        f'<div class="{"line faint" if line.faint else "line"}"><div>{_runs(line.runs)}'
        + (f'&emsp;<span class="note">{_runs(line.note)}</span>' if line.note else "")
        + f'</div><div class="ref">{_text(line.ref)} <span>{_runs(line.mark)}</span></div></div>'
        for line in step.lines
    )
    where = f' <span class="note">({_text(step.where)})</span>' if step.where else ""
    return f'<div class="step"><div class="what">{_runs(step.title)}{where}</div><div>{lines}</div></div>'


def _element(element: Element, sections: list[Heading]) -> str:
    if isinstance(element, Heading):
        if not element.runs:
            return "<hr>"
        if not element.number:
            return f"<h{element.level + 1}>{_runs(element.runs)}</h{element.level + 1}>"
        attributes = f'id="section-{element.number}"' + (' class="new-page"' if element.new_page else "")
        return f"<h2 {attributes}>{element.number}&ensp;{_runs(element.runs)}</h2>"
    if isinstance(element, Paragraph):
        box = f"box {element.tone}-box" if element.tone else ""
        return f'<p class="{"leads" if element.leads else box}">{_runs(element.runs)}</p>'
    if isinstance(element, Table):
        head = "".join(_row(row, element, "th") for row in element.head)
        body = "".join(_row(row, element, "td") for row in element.rows)
        opening = '<table class="full">' if element.full_width else "<table>"
        return f'<div class="scroll">{opening}<thead>{head}</thead><tbody>{body}</tbody></table></div>'
    if isinstance(element, Figures):
        figures = (
            f'<figure class="{"wide" if plot.wide else "narrow"}"><figcaption>{_text(plot.title)}</figcaption>'
            f'{plot.svg}<div class="note">{_text(plot.note)}</div></figure>'
            for plot in element.plots
        )
        return f'<div class="figures">{"".join(figures)}</div>'
    if isinstance(element, Contents):
        links = "".join(f'<li><a href="#section-{h.number}">{_runs(h.runs)}</a></li>' for h in sections)
        return f'<nav class="new-page"><h3>Contents</h3><ol>{links}</ol></nav>'
    return _step(element)


def _elements(elements: list[Element]) -> str:
    sections = [element for element in elements if isinstance(element, Heading) and element.number]
    return "\n".join(_element(element, sections) for element in elements)


def fragment(elements: Iterable[Element]) -> str:
    return f'<div class="calculation">{_elements(list(elements))}</div>'


def page(document: Document) -> str:
    """One file, which may load nothing and run nothing."""
    fields = "".join(f"<div><dt>{_text(key)}</dt><dd>{_text(text)}</dd></div>" for key, text in document.fields)
    return f"""<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{_text(": ".join(filter(None, [document.subject, document.title])))}</title>
<style>
{stylesheet()}
@page {{
  size: {document.paper.removeprefix("us-")}; margin: 18mm;
  @bottom-right {{ content: "Page " counter(page) " of " counter(pages); font: 8pt sans-serif; }}
}}
</style>
</head>
<body class="calculation sheet">
<header>
<div class="name"><p class="firm">{_text(document.firm)}</p><h1>{_text(document.subject or document.title)}</h1>
<p>{_text(document.title) if document.subject else ""}</p><p class="quiet">{_text(document.editions)}</p></div>
<dl>{fields}</dl>
<div class="seal">Seal</div>
</header>
<main>
{_elements(document.elements)}
</main>
<footer>{_text(document.footer)}</footer>
</body>
</html>
"""

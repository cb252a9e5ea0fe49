"""The entries of a list, put in the list's order whatever order they were typed in."""

from __future__ import annotations

from ...editions.model import Listing, Rule
from .calculation import Calculation
from .fields import own_labels, whole_of
from .given import FAULT, bad_input, reading
from .list_operations import over
from .statuses import after, worst
from .terms import Entries, Line, Term
from .trees import ZERO, Cell, Formula, Rows, Span, all_of, any_of, call, first_of, literal, negation, when

ALIKE = 1e-9  # relative: two entries this close in the list's order are one, as they are for the reader of a file

_ONE_LEFT = "There is now only one {}. Name it once in the input file, and write the workbook again."


def orphan(calc: Calculation, entries: Entries, column: Cell) -> Formula:
    """The status of an input row that has something in `column`, but no place in the order."""
    if entries.key is None or entries.key is column:
        return ZERO
    listing = entries.listing
    key = calc.edition.rules[listing.order_by].key
    text = f"One {listing.item} has no {key}. Fill it in, or clear the whole row."
    unplaced = all_of(call("ISBLANK", entries.key), negation(call("ISBLANK", column)))
    return when(unplaced, bad_input(calc, key, text), 0)


def entries_of(calc: Calculation, name: str) -> Entries | None:
    """None for a list that the file does not give."""
    if name not in calc.result.trace.entries:
        return None
    if name not in calc.lists:
        listing = calc.edition.lists[name]
        if (whole := whole_of(calc.result, name)) and (field := own_labels(calc.result, whole)):
            calc.lists[name] = _gathered(calc, listing, field)
        else:
            calc.lists[name] = _of_table(calc, listing) if listing.rows_of else _typed(calc, listing)
    return calc.lists[name]


def _numbers(rows: Rows) -> Cell:
    return Cell(rows=rows, content=[*range(1, rows.size + 1)])


def _of_table(calc: Calculation, listing: Listing) -> Entries:
    keys = calc.result.trace.entries[listing.name]
    rows = Rows(len(keys))
    number, names = _numbers(rows), Cell(rows=rows, content=[*(keys[::-1] if listing.top_first else keys)])
    count = Cell(literal(rows.size), name=f"{listing.name}_count", owner=calc)
    line = Line(listing.item, names, kind="text", aids={"Row": number})
    calc.lines += [Line(f"Rows of {listing.name}", count), line]
    return Entries(listing, rows, number, count, number, names, ZERO, line)


def _gathered(calc: Calculation, listing: Listing, field: Rule) -> Entries:
    """An entry for each different label that the entries of another list have, in the order that they first do."""
    labels, other = calc.value(field.name), entries_of(calc, field.per[0])
    assert other and isinstance(labels.value, Cell)
    top_first, rows = other.listing.top_first, Rows(other.rows.size)
    is_new = call("=", call("COUNTIF", Span(labels.value, "down from" if top_first else "down to"), labels.value), 1)
    text = f"row in which a {field.key} first appears"
    firsts = calc.step(Term(when(is_new, other.number, "")), "number", text, rows=other.rows).value
    assert isinstance(firsts, Cell)
    number, count = _numbers(rows), Cell(call("COUNT", Span(firsts)), name=f"{listing.name}_count", owner=calc)
    spare = call(">", number, count)
    source = Cell(when(spare, "", call("LARGE" if top_first else "SMALL", Span(firsts), number)), rows)
    names = Cell(when(spare, "", number), rows)
    line = Line(listing.item, names, kind="text", aids={"Row": number, f"Row of {other.listing.name}": source})
    status = after(over(labels.status), when(call("<", count, 2), calc.refusal(_ONE_LEFT.format(field.key)), 0))
    calc.lines += [Line(f"Rows of {listing.name}", count), line]
    return Entries(listing, rows, number, count, source, names, status, line, labels=labels.value)


def _typed(calc: Calculation, listing: Listing) -> Entries:
    fields = calc.shared.fields
    schedule = fields.schedule(calc.result, listing.name)
    rows, number = schedule.rows, _numbers(schedule.rows)
    aids, typed = {"Row": number}, None
    if listing.order_by:
        order = reading(calc, calc.edition.rules[listing.order_by])
        key = typed = order.typed
    else:
        rules = [r for r in calc.edition.fields_of(listing.name).values() if fields.offers(calc.result, r.name)]
        columns = [schedule.names, *(fields.cell(calc.result, rule) for rule in rules)]
        used = any_of(*[negation(call("ISBLANK", column)) for column in columns])
        key = aids["Input row in use"] = Cell(when(used, number, ""), rows)
    count = Cell(call("COUNT", Span(key)), name=f"{listing.name}_count", owner=calc)
    ranked = call("LARGE" if typed and listing.top_first else "SMALL", Span(key), number)
    sorted_key = aids["In order"] = Cell(when(call(">", number, count), "", call("IFERROR", ranked, "")), rows)
    found = when(call("=", sorted_key, ""), "", call("MATCH", sorted_key, Span(key), 0))
    source = aids["Input row"] = Cell(call("IFERROR", found, ""), rows)
    name = call("IFERROR", call("&", call("INDEX", Span(schedule.names), source), ""), "")
    rank = call("-", call("+", count, 1), number) if listing.top_first else number
    names = Cell(first_of([(call("=", source, ""), ""), (call("=", name, ""), rank)], name), rows)
    line = Line(listing.item, names, kind="text", aids=aids)
    entries = Entries(listing, rows, number, count, source, names, calc.stop, line, typed)
    if typed:
        word = calc.edition.rules[listing.order_by].key
        text = f"Two rows of {listing.name} have the same {word}. Give each {listing.item} its own, or merge them."
        apart = call("ABS", call("-", sorted_key, Span(sorted_key, "previous")))
        close = call("<=", apart, call("*", call("ABS", sorted_key), ALIKE))
        first = any_of(call("=", number, 1), call("=", sorted_key, ""))
        unplaced = orphan(calc, entries, schedule.names)
        fault = worst(order.fault, unplaced, first_of([(first, 0), (close, bad_input(calc, word, text))], 0))
        aids[FAULT] = Cell(fault, rows, options=fault.options)
    text = (
        f"{calc.described(listing.name)} is empty. Fill in a row, or write the workbook from a file that leaves it out."
    )
    least = 1
    if whole := whole_of(calc.result, listing.name):
        least, text = 2, _ONE_LEFT.format(whole.key)
    empty = calc.cell(when(call("<", count, least), bad_input(calc, listing.name, text), 0))
    calc.lines += [Line(f"Rows of {listing.name}", count, aids={FAULT: empty}), line]
    return entries

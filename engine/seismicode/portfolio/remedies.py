"""Remedies, for someone with a portfolio."""

from __future__ import annotations

from ..files.remedies import Action, Wording

PORTFOLIO_WORDING: Wording = {
    Action.FOLLOW_HINT: "{detail}",
    Action.GIVE_FOR_EDITION: "Give it in a column such as {subject}@{edition}.",
    Action.GIVE_EACH_EDITION: "Give each edition its own, in a column such as {subject}@{edition}.",
    Action.SEPARATE_STANDARDS: "Head its column {subject}@EDITION, for the edition that it is meant for.",
    Action.NAME_EDITIONS: "Name its editions, as in --editions {edition}.",
    Action.STATE_UNITS: "Or put the unit in the column's heading.",
    Action.SET_OPTION: "The option is written as in --{option} {detail}.",
    # A portfolio has no USGS replies, and names no other file.
    **dict.fromkeys((Action.FETCH, Action.FETCH_AGAIN, Action.SUPPLY_REPLY, Action.SUPPLY_TABLE), ""),
}

"""Remedies, for someone at the page."""

from __future__ import annotations

from ..files.remedies import Action, Wording

PAGE_WORDING: Wording = {
    Action.FOLLOW_HINT: "{detail}",
    Action.GIVE_FOR_EDITION: "Press Vary to give {edition} another.",
    Action.GIVE_EACH_EDITION: "Give each edition its own in the form.",
    Action.SEPARATE_STANDARDS: "Clear it for all editions, and give it for each that it is meant for.",
    Action.NAME_EDITIONS: "Choose its standard, and an edition such as {edition}.",
    Action.STATE_UNITS: "Or press US or SI.",
    Action.FETCH: "Or press Look up, with the latitude and longitude.",
    Action.FETCH_AGAIN: "Correct the form, or get a new reply with Look up or Load a USGS reply.",
    Action.SUPPLY_REPLY: "Press Load a USGS reply, and choose it.",
    Action.SUPPLY_TABLE: "Press Paste from Excel, and choose it.",
    Action.SET_OPTION: 'The option is written as in "{option}: {detail}", under Options in Paste from Excel.',
}

"""The parameters that the directional tools share."""

from __future__ import annotations

from ..framework import form
from ..framework.text import tr


def strike_options(*, with_action: bool = True) -> list[form.Item]:
    return [
        form.hinted(
            form.number("STRIKE", tr("Strike (degrees from north)"), lowest=-360, highest=360),
            tr("Empty: from the spectrum."),
        ),
        *(
            [form.choice("ACTION", tr("Anomalies of this strike are"), [tr("Kept"), tr("Removed")])]
            if with_action
            else []
        ),
        form.number_output("STRIKE_USED", tr("Strike used (degrees)")),
    ]

from xml.etree import ElementTree

import pytest

from lexicon_loader.appraisal.plots import line_plot


@pytest.mark.parametrize(
    ("point", "is_log", "ticks"), [((3000, 2), False, ("3k", "2")), ((100, 1_000_000), True, ("100", "1M"))]
)
def test_a_point_lies_where_the_axes_say(point, is_log, ticks):
    svg = ElementTree.fromstring(line_plot({"a": [(1, 1), point]}, "x < y", "y", is_log=is_log))
    across = {text.text: float(text.get("x")) for text in svg.iter("text") if text.get("text-anchor") == "middle"}
    up = {text.text: float(text.get("y")) for text in svg.iter("text") if text.get("text-anchor") == "end"}
    x, y = map(float, svg.find("polyline").get("points").split()[-1].split(","))
    assert (x, y) == (across[ticks[0]], pytest.approx(up[ticks[1]], abs=5))
    assert "x < y" in across

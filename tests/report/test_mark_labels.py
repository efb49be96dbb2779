from itertools import combinations

import numpy as np
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from freecad_shipstab.analyses.floating.righting_levers import lever_plot
from freecad_shipstab.report.charts import draw
from freecad_shipstab.report.convention import Convention
from freecad_shipstab.report.sheet import Chart, Series, Style


@pytest.mark.parametrize("heels", [(-39, -24, 24, 39), (-31, -22, 21, 30), (20, 21, 22, 40)])
def test_labels_of_openings_cover_neither_each_other_nor_the_legend(heels):
    def gz(heel):
        return 0.4 * np.sin(np.radians(3 * np.asarray(heel)))

    x = np.linspace(-60, 60, 121)
    series = [Series.of("GZ", x, gz(x)), Series.of("Range of stability", x[30:90], gz(x[30:90]), Style.AREA)]
    series += [Series.of(f"Air pipe {heel} (weathertight)", heel, gz(heel), Style.MARK) for heel in heels]
    figure = Figure(figsize=(9.4, 3.6))
    draw(Chart("GZ", [lever_plot(series, "Heel")]), Convention(), figure)
    FigureCanvasAgg(figure).draw()
    axes = figure.axes[0]
    boxes = [each.get_window_extent() for each in (*axes.texts, axes.get_legend())]
    assert len(boxes) == len(heels) + 1
    assert not any(one.overlaps(other) for one, other in combinations(boxes, 2))

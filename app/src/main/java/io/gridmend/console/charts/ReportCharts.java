package io.gridmend.console.charts;

import io.gridmend.console.picture.Sheet;
import io.gridmend.console.picture.Theme;
import io.gridmend.console.reading.Situation;
import java.util.List;

/** The charts that a report carries. Drawing them needs no display. */
public final class ReportCharts {
    private static final List<ChartKind> KINDS = List.of(
            ChartKind.SERVED,
            ChartKind.BALANCE,
            ChartKind.SOC,
            ChartKind.TURBINES,
            ChartKind.CURTAILMENT,
            ChartKind.VOLTAGE_AC_RANGE);

    private ReportCharts() {}

    /** Those that have anything to show. */
    public static List<Sheet> of(Situation situation, String caption) {
        return KINDS.stream()
                .map(kind -> kind.figure(situation, 0))
                .filter(figure -> !figure.curves().isEmpty())
                .map(figure -> new FigureChart(figure, Theme.LIGHT, curve -> false).sheet(caption))
                .toList();
    }
}

package io.gridmend.console.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridmend.console.Cases;
import io.gridmend.console.picture.Ink;
import io.gridmend.console.picture.PictureFile;
import io.gridmend.console.picture.Theme;
import io.gridmend.console.reading.Situation;
import io.gridmend.network.Battery;
import io.gridmend.network.Element;
import io.gridmend.study.Case;
import io.gridmend.study.HorizonChange;
import io.gridmend.study.Series;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FigureTest {
    private static Situation feeder;

    @TempDir
    Path folder;

    @BeforeAll
    static void solveTheFeederAtNoon() {
        Case ieee33 = Cases.read(Cases.IEEE33);
        HorizonChange noon = new HorizonChange(
                OptionalDouble.of(10), OptionalDouble.of(4), OptionalDouble.empty(), OptionalDouble.empty());
        feeder = Cases.solved(ieee33, ieee33.scenario("4-outages").withHorizon(noon));
    }

    @ParameterizedTest
    @EnumSource(ChartKind.class)
    void everyChartExportsWithItsTitleAndUnits(ChartKind kind) throws IOException {
        Figure figure = kind.figure(feeder, 2);
        assertThat(figure.curves()).isNotEmpty();
        Path file = folder.resolve("chart.svg");
        PictureFile.writeSvg(new FigureChart(figure, Theme.LIGHT, curve -> false).sheet("A caption"), file);
        assertThat(Files.readString(file))
                .contains(figure.title(), figure.measure().label(), figure.isOverTime() ? ">12:00<" : ">Bus<");
    }

    @ParameterizedTest
    @EnumSource(
            value = ChartKind.class,
            names = {"BALANCE", "SERVED", "CRITICAL_SERVED", "INTERRUPTIBLE_SERVED"})
    void theLayersAddUpToTheDemand(ChartKind kind) {
        List<Curve> curves = kind.figure(feeder, 0).curves();
        Curve demand = curves.get(curves.size() - 1);
        for (int step = 0; step < 4; step++) {
            double sum = 0;
            for (Curve layer : curves.subList(0, curves.size() - 1)) {
                sum += layer.values().at(step);
            }
            assertThat(sum).isPositive().isCloseTo(demand.values().at(step), within(0.05));
        }
    }

    @Test
    void anElementHasOneColourInEveryChart() {
        Map<Element, Set<Color>> colours = new HashMap<>();
        for (ChartKind kind : ChartKind.values()) {
            kind.figure(feeder, 0)
                    .curves()
                    .forEach(curve -> curve.element()
                            .ifPresent(element -> colours.computeIfAbsent(element, first -> new HashSet<>())
                                    .add(curve.colour().apply(Theme.LIGHT))));
        }
        assertThat(colours.values()).isNotEmpty().allMatch(used -> used.size() == 1);
    }

    @Test
    void amongManyCurvesTheLegendNamesOnlyTheSelectedOne() {
        Figure flows = ChartKind.FLOWS.figure(feeder, 0);
        Element line = feeder.event().network().equipment("2-3").orElseThrow();
        assertThat(new FigureChart(flows, Theme.LIGHT, curve -> false).named()).isEmpty();
        assertThat(new FigureChart(flows, Theme.LIGHT, curve -> curve.belongsTo(line)).named())
                .extracting(Curve::name)
                .containsExactly("Line 2-3");
    }

    @Test
    void socIsTabulatedFromTheStartToTheEndOfTheLastStep() {
        List<List<Object>> table = ChartKind.SOC.figure(feeder, 0).table();
        Battery first = feeder.event().network().devices(Battery.class).get(0);
        assertThat(table).hasSize(6);
        assertThat(table.get(0)).startsWith("hours from start", "time", "ESS2 (%)");
        assertThat(table.get(1)).startsWith(0.0, "day 1 10:00", 50.0);
        assertThat(table.get(5))
                .startsWith(4.0, "day 1 14:00", 100 * feeder.at(3).soc(first));
    }

    @Test
    void aDeadBusHasNoVoltageRatherThanALowOne() {
        Case town = Cases.read(Cases.town(folder));
        Situation cutOff = Cases.solved(town, town.scenario("cut_off"));
        assertThat(ChartKind.VOLTAGE_OVER_TIME.figure(cutOff, 0).curves())
                .extracting(Curve::name)
                .containsExactly("Bus A", "Bus B");
        assertThat(ChartKind.VOLTAGE_BY_BUS
                        .figure(cutOff, 0)
                        .curves()
                        .get(0)
                        .values()
                        .at(2))
                .isNaN();
    }

    @Test
    void thinningAYearKeepsItsOnePeak() {
        Series year = Series.tabulate(105_120, step -> step == 77_777 ? 9 : 1);
        double[][] points = Outlines.line(
                new Curve("", Optional.empty(), Colours.of(Ink.TEXT), Curve.Style.LINE, 0, 1, year), year);
        assertThat(points[1]).hasSizeLessThan(5000).contains(9);
    }
}

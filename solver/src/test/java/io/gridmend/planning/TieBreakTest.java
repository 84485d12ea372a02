package io.gridmend.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridmend.plan.Quantity;
import io.gridmend.plan.Schedule;
import io.gridmend.plan.Solution;
import io.gridmend.plan.SwitchOperation;
import io.gridmend.study.Case;
import io.gridmend.study.Costs;
import io.gridmend.study.Event;
import io.gridmend.study.Horizon;
import io.gridmend.study.HorizonChange;
import io.gridmend.study.Scenario;
import io.gridmend.study.Series;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TieBreakTest {
    @TempDir
    Path folder;

    /** With free flow and no binding limit, every topology of the feeder costs the same. */
    @ParameterizedTest
    @CsvSource({"AUTO,'',0", "AUTO,8-9,1", "AUTO,8-9 27-28,2", "HIGHS,'',0", "HIGHS,8-9 27-28,2", "OJALGO,8-9,1"})
    void noSwitchIsThrownForNothing(Engine engine, String outages, int needed) {
        Case feeder = Cases.sample("ieee33", "islanded").source();
        Case indifferent = new Case(
                "",
                "",
                feeder.kv(),
                0.5,
                1.5,
                new Horizon(11, 2, 60, OptionalDouble.of(1)),
                new Costs(1.5, 0.4, 0.1, 0.008, 0, 0, 0),
                feeder.profiles(),
                feeder.network(),
                List.of());
        Event event = Event.of(
                indifferent, Scenario.BASE.withOutages(outages.isEmpty() ? Set.of() : Set.of(outages.split(" "))));
        Solution solution = Planner.plan(event, SolveOptions.DEFAULT.withEngine(engine), SolveListener.NONE)
                .solution()
                .orElseThrow();
        assertThat(SwitchOperation.of(event, solution)).hasSize(needed);
    }

    @Test
    void noRandomNetworkHasAnEquallyCheapPlanWithFewerOperations() {
        SolveOptions exact = SolveOptions.DEFAULT.withGap(0);
        for (int seed = 1000; seed < 1250; seed++) {
            Event event = RandomCases.event(seed, 7, 2);
            Optional<Solution> found =
                    Planner.plan(event, exact, SolveListener.NONE).solution();
            for (Event held : RadialChoices.of(event).toList()) {
                Optional<Solution> rival =
                        Planner.plan(held, exact, SolveListener.NONE).solution();
                if (rival.isPresent()
                        && rival.get().cost().total()
                                <= found.orElseThrow().cost().total() + 1e-6) {
                    assertThat(SwitchOperation.of(event, found.get()))
                            .as("seed %d", seed)
                            .hasSizeLessThanOrEqualTo(
                                    SwitchOperation.of(held, rival.get()).size());
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void noKvarMovesWhereNoLoadWantsAny(Engine engine) {
        Event week = Cases.sample("adjuntas", "S3-R1");
        Event day = Event.of(
                week.source(),
                week.scenario()
                        .withHorizon(new HorizonChange(
                                OptionalDouble.empty(),
                                OptionalDouble.of(24),
                                OptionalDouble.of(60),
                                OptionalDouble.empty())));
        Schedule schedule = Planner.plan(day, SolveOptions.DEFAULT.withEngine(engine), SolveListener.NONE)
                .solution()
                .orElseThrow()
                .schedule();
        assertThat(schedule.series().entrySet().stream()
                        .filter(series -> series.getKey().quantity() == Quantity.KVAR)
                        .flatMapToDouble(series -> series.getValue().stream()))
                .isNotEmpty()
                .containsOnly(0.0);
    }

    /** <pre>grid A --- B, where 0.08 pu allows 0.08 x 1000 x 4.16^2 = 1384.448 ohm-kW</pre> */
    @ParameterizedTest
    @EnumSource(Engine.class)
    void aUnitGivesJustTheKvarThatTheVoltageNeeds(Engine engine) throws IOException {
        Event event = Cases.parse(folder, """
                'horizon': {'hours': 1}, 'buses': [{'id': 'A'}, {'id': 'B'}], 'grids': [{'id': 'g', 'bus': 'A'}],
                'lines': [{'id': 'AB', 'from': 'A', 'to': 'B', 'rOhm': 3, 'xOhm': 2}],
                'loads': [{'id': 'l', 'bus': 'B', 'kw': 500}, {'id': 'coil', 'bus': 'B', 'kw': 0, 'kvar': 10}],
                'pv': [{'id': 'p', 'bus': 'B', 'kw': 0, 'maxKvar': 400}]""");
        Schedule schedule = Planner.plan(event, SolveOptions.DEFAULT.withEngine(engine), SolveListener.NONE)
                .solution()
                .orElseThrow()
                .schedule();
        assertThat(schedule.kvar(event.network().lines().get(0)).at(0))
                .isCloseTo((1384.448 - 3 * 500) / 2, within(1e-3));
        assertThat(schedule.kvar(event.network().equipment("coil").orElseThrow())
                        .at(0))
                .isEqualTo(10);
    }

    /** The battery has 57 kWh to give, and it costs the same in which hours the load goes without the rest. */
    @ParameterizedTest
    @EnumSource(Engine.class)
    void criticalLoadGoesShortAsLateAsItCan(Engine engine) {
        Event event = Cases.event(Cases.RESOURCES.resolve("cases/edge-one-bus.json"), "event");
        Schedule schedule = Planner.plan(event, SolveOptions.DEFAULT.withEngine(engine), SolveListener.NONE)
                .solution()
                .orElseThrow()
                .schedule();
        assertThat(schedule.kw(event.network().equipment("loadA").orElseThrow()))
                .isEqualTo(Series.of(40, 17, 0, 0));
    }

    @ParameterizedTest
    @CsvSource({"ieee33,islanded", "dense33,islanded", "switched33,grid-3-outages", "adjuntas,S2-R2-F1"})
    void theSameInputGivesTheSamePlan(String name, String scenario) {
        Event event = name.equals("ieee33") || name.equals("adjuntas")
                ? Cases.sample(name, scenario)
                : Cases.bench(name, scenario);
        Solution first = Planner.plan(event).solution().orElseThrow();
        assertThat(IntStream.range(0, 3)
                        .parallel()
                        .mapToObj(run -> Planner.plan(event).solution().orElseThrow()))
                .allMatch(first::equals);
    }
}

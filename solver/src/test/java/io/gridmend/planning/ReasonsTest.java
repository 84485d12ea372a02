package io.gridmend.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridmend.network.Element;
import io.gridmend.network.Load;
import io.gridmend.plan.Service;
import io.gridmend.plan.Solution;
import io.gridmend.reasons.Reason;
import io.gridmend.reasons.Reasons;
import io.gridmend.reasons.Shortfall;
import io.gridmend.study.Case;
import io.gridmend.study.Event;
import io.gridmend.study.Scenario;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Here and not in the model's module, because it needs real plans. */
class ReasonsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            edge-all-lines-out     | loadB | NO_PATH | line A-B is faulted; line B-C is faulted
            edge-no-source         | loadB | NO_PATH | grid connection grid is out; the units that it can reach can't form a grid
            edge-zone-isolation    | loadC | NO_PATH | faulted zone of line B-C
            edge-one-bus           | loadA | ENERGY  | led by batA
            edge-two-hour-ramp     | loadA | POWER   | led by mt
            edge-reactive-overload | loadB | RATING  | Line A-B is loaded to its rating of 100 kVA
            edge-voltage-limited   | loadB | VOLTAGE | Bus C is at its lower voltage limit of 0.92 pu
            """)
    void namesTheCauseInEachEdgeCase(String name, String load, Reason.Cause cause, String words) {
        assertThat(reasons(Cases.event(Cases.RESOURCES.resolve("cases/" + name + ".json"), "event"), load))
                .singleElement()
                .satisfies(reason -> {
                    assertThat(reason.cause()).isEqualTo(cause);
                    assertThat(reason.text()).contains(words);
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'costPerKwh': 0.395                 | COST  | the cheapest source with any to spare is t
            'maxKvar': 1                        | POWER | reactive power
            """)
    void tellsPriceFromLackOfKvar(String turbine, Reason.Cause cause, String words) throws IOException {
        Event event = Cases.parse(
                folder,
                "'buses': [{'id': 'A'}, {'id': 'B'}], 'lines': [{'id': 'AB', 'from': 'A', 'to': 'B', 'rOhm': 0.1, 'xOhm': 0.1}],"
                        + "'loads': [{'id': 'l', 'bus': 'B', 'kw': 10, 'kvar': 5}], 'turbines': [{'id': 't', 'bus': 'A', 'maxKw': 100, "
                        + turbine + "}]");
        assertThat(reasons(event, "l"))
                .singleElement()
                .returns(cause, Reason::cause)
                .extracting(Reason::text)
                .asString()
                .contains(words);
    }

    @Test
    void namesTheSwitchThatCutsALoadOff() {
        Case feeder = Cases.sample("ieee33", "islanded").source();
        assertThat(reasons(
                        Event.of(
                                feeder,
                                Scenario.BASE.withOutages(Set.of("17-18")).withUnavailableSwitches(Set.of("18-33"))),
                        "Load18"))
                .singleElement()
                .extracting(Reason::text)
                .asString()
                .contains("line 17-18 is faulted", "line 18-33 is open and its switch is unavailable");
    }

    @Test
    void everyShortKwhOfARandomPlanHasAReason() {
        Set<Reason.Cause> seen = new HashSet<>();
        for (int seed = 0; seed < 300; seed++) {
            Event event = RandomCases.event(seed, 9, 4);
            Planner.plan(event).solution().ifPresent(solution -> {
                List<Shortfall> shortfalls = Reasons.of(event, solution);
                assertThat(shortfalls.stream().mapToDouble(Shortfall::kwh).sum())
                        .isCloseTo(
                                Service.of(event, solution, event.network().devices(Load.class))
                                        .unservedKwh(),
                                within(1e-6));
                shortfalls.forEach(shortfall -> assertThat(shortfall.reason().cause() == Reason.Cause.NO_PATH)
                        .isEqualTo(solution.windowAt(0)
                                        .deadBuses()
                                        .contains(shortfall.load().bus())
                                && !event.isOut(shortfall.load())));
                shortfalls.forEach(shortfall -> seen.add(shortfall.reason().cause()));
            });
        }
        assertThat(seen).hasSize(Reason.Cause.values().length - 1).doesNotContain(Reason.Cause.UNEXPLAINED);
    }

    @Test
    void aPlanThatShedsForNoReasonIsNotGivenOne() throws IOException {
        String oneBus =
                "'buses': [{'id': 'A'}], 'loads': [{'id': 'l', 'bus': 'A', 'kw': 10}], 'grids': [{'id': 'g', 'bus': 'A', 'pricePerKwh': ";
        Solution shedding =
                Planner.plan(Cases.parse(folder, oneBus + "9}]")).solution().orElseThrow();
        assertThat(Reasons.of(Cases.parse(folder, oneBus + "0.1}]"), shedding))
                .singleElement()
                .returns(
                        Reason.Cause.UNEXPLAINED,
                        shortfall -> shortfall.reason().cause());
    }

    @ParameterizedTest
    @CsvSource({"edge-capacitor-stranded,cap", "edge-must-run-stranded,mt"})
    void anInfeasibleEventNamesTheDeviceAtFault(String name, String device) {
        assertThat(Planner.remedy(
                        Cases.event(Cases.RESOURCES.resolve("cases/" + name + ".json"), "event"),
                        SolveOptions.DEFAULT,
                        () -> false))
                .extracting(Element::id)
                .containsExactly(device);
    }

    @Test
    void theRemedyLeavesInnocentDevicesInService() throws IOException {
        Event event = Cases.parse(folder, """
                'buses': [{'id': 'A'}], 'loads': [{'id': 'l', 'bus': 'A', 'kw': 10}], 'turbines': [{'id': 't', 'bus': 'A', 'maxKw': 40, 'minKw': 5}],
                'capacitors': [{'id': 'small', 'bus': 'A', 'kvar': 10}, {'id': 'large', 'bus': 'A', 'kvar': 90}]""");
        assertThat(Planner.remedy(event, SolveOptions.DEFAULT, () -> false))
                .extracting(Element::id)
                .containsExactly("large");
    }

    private static List<Reason> reasons(Event event, String load) {
        return Reasons.of(event, Planner.plan(event).solution().orElseThrow()).stream()
                .filter(shortfall -> shortfall.load().id().equals(load))
                .map(Shortfall::reason)
                .toList();
    }
}

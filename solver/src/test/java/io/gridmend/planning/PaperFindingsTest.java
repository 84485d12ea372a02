package io.gridmend.planning;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridmend.network.Battery;
import io.gridmend.plan.Service;
import io.gridmend.plan.Solution;
import io.gridmend.plan.Window;
import io.gridmend.study.Event;
import io.gridmend.study.Scenario;
import io.gridmend.study.Series;
import io.gridmend.topology.Topology;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What Chen et al. (2025) found, on the samples. Their profiles are synthetic, so only the findings carry over. */
class PaperFindingsTest {
    static Stream<String> adjuntas() {
        return Cases.read(Cases.HOME.resolve("samples/adjuntas.json")).scenarios().stream()
                .map(Scenario::id);
    }

    @ParameterizedTest
    @MethodSource("adjuntas")
    void adjuntasBehavesAsInThePaper(String id) {
        Event event = Cases.sample("adjuntas", id);
        Solution solution = Planner.plan(event).solution().orElseThrow();
        assertThat(unservedKwh(event, solution, true) + unservedKwh(event, solution, false) > 0)
                .as("sheds load")
                .isEqualTo(id.startsWith("S1-R2-C"));
        if (id.startsWith("S3")) {
            assertThat(solution.windows())
                    .allSatisfy(window -> assertThat(window.closedLines()).containsExactly("2-3", "1-3"));
        }
        List<Series> socs = event.network().devices(Battery.class).stream()
                .map(solution.schedule()::soc)
                .toList();
        for (int step = 0; step < event.horizon().steps(); step++) {
            int at = step;
            var now = socs.stream().mapToDouble(soc -> soc.at(at)).summaryStatistics();
            assertThat(now.getMin()).isGreaterThanOrEqualTo(0.2);
            if (id.endsWith("F1")) {
                assertThat(now.getMax() - now.getMin()).isLessThanOrEqualTo(0.05 + 1e-6);
            }
        }
    }

    @Test
    void fourOutagesCostMoreThanThreeAndSplitTheFeederWithTie8To21Open() {
        Event event = Cases.sample("ieee33", "4-outages");
        Solution four = Planner.plan(event).solution().orElseThrow();
        Solution three =
                Planner.plan(Cases.sample("ieee33", "3-outages")).solution().orElseThrow();
        Window window = four.windows().get(0);
        assertThat(four.cost().total()).isGreaterThan(three.cost().total());
        assertThat(Topology.of(event).islands(window.closedLines())).hasSize(2);
        assertThat(window.deadBuses()).isEmpty();
        assertThat(window.closedLines()).doesNotContain("8-21");
    }

    @ParameterizedTest
    @ValueSource(strings = {"3-outages", "4-outages"})
    void sheddingFallsOnInterruptibleLoadAndVoltagesHold(String id) {
        Event event = Cases.sample("ieee33", id);
        Solution solution = Planner.plan(event).solution().orElseThrow();
        assertThat(unservedKwh(event, solution, true)).isLessThan(0.05 * unservedKwh(event, solution, false));
        assertThat(event.network().buses().stream().flatMapToDouble(bus -> solution.schedule().voltagePu(bus).stream()))
                .allMatch(pu -> pu >= 0.92 && pu <= 1.05);
    }

    private static double unservedKwh(Event event, Solution solution, boolean critical) {
        return Service.ofClass(event, solution, critical).unservedKwh();
    }
}

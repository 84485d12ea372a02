package io.gridmend.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridmend.Fixtures;
import io.gridmend.network.Bus;
import io.gridmend.study.Case;
import io.gridmend.study.Event;
import io.gridmend.study.InvalidInputException;
import io.gridmend.study.Scenario;
import io.gridmend.study.SwitchPosition;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TopologyTest {
    /** <pre>
     * grid A -s- B --- C -s- D --- E     s: a switch
     *       `. . . . . s . . . . .'      AE is normally open
     * </pre> */
    private static final String RING = """
            'buses': [{'id': 'A'}, {'id': 'B'}, {'id': 'C'}, {'id': 'D'}, {'id': 'E'}],
            'lines': [{'id': 'AB', 'from': 'A', 'to': 'B', 'rOhm': 1, 'xOhm': 1, 'rcs': true},
                      {'id': 'BC', 'from': 'B', 'to': 'C', 'rOhm': 1, 'xOhm': 1},
                      {'id': 'CD', 'from': 'C', 'to': 'D', 'rOhm': 1, 'xOhm': 1, 'rcs': true},
                      {'id': 'DE', 'from': 'D', 'to': 'E', 'rOhm': 1, 'xOhm': 1},
                      {'id': 'AE', 'from': 'A', 'to': 'E', 'rOhm': 1, 'xOhm': 1, 'rcs': true, 'normallyOpen': true}],
            'grids': [{'id': 'grid', 'bus': 'A'}]""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'outages': ['BC']                                                     | ABCDE | FREE OPEN FREE CLOSED FREE
            'outages': ['BC'], 'isolation': 'zone'                                | ADE   | OPEN OPEN OPEN CLOSED FREE
            'outages': ['CD'], 'isolation': 'zone'                                | ABCDE | FREE CLOSED OPEN CLOSED FREE
            'outages': ['CD'], 'isolation': 'zone', 'unavailableSwitches': ['CD'] | A     | OPEN CLOSED OPEN CLOSED OPEN
            'outages': ['BC'], 'isolation': 'zone', 'hold': {'AB': 'closed'}      | ``    | CLOSED OPEN OPEN CLOSED OPEN
            'outages': ['BC'], 'isolation': 'zone', 'hold': {'BC': 'open'}        | ABCDE | FREE OPEN FREE CLOSED FREE
            'outages': ['AB'], 'hold': {'AB': 'closed', 'AE': 'open'}             | A     | OPEN CLOSED CLOSED CLOSED OPEN
            'outages': ['grid']                                                   | ``    | CLOSED CLOSED CLOSED CLOSED OPEN
            """)
    void findsWhatIsLiveAndWhatMayMove(String scenario, String live, String states) {
        Case subject = Fixtures.parse(folder, RING + ", 'scenarios': [{'id': 's', " + scenario + "}]");
        Topology topology = Topology.of(Event.of(subject, subject.scenario("s")));
        assertThat(subject.network().buses().stream()
                        .map(Bus::id)
                        .filter(topology::isLive)
                        .collect(Collectors.joining()))
                .isEqualTo(live);
        assertThat(subject.network().lines().stream()
                        .map(line -> topology.state(line).name())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(states);
    }

    @ParameterizedTest
    @CsvSource({
        "'',grid",
        "grid,first",
        "grid first,second",
        "grid first second,battery",
        "grid first second battery,small"
    })
    void theLeadIsTheGridElseTheFirstOfTheLargestFormingUnits(String outages, String lead) {
        Case subject = Fixtures.parse(folder, RING + """
                , 'batteries': [{'id': 'battery', 'bus': 'B', 'kwh': 1, 'maxChargeKw': 900, 'maxDischargeKw': 50}],
                'turbines': [{'id': 'small', 'bus': 'C', 'maxKw': 10}, {'id': 'first', 'bus': 'E', 'maxKw': 50},
                             {'id': 'second', 'bus': 'D', 'maxKw': 50}, {'id': 'follower', 'bus': 'D', 'maxKw': 99, 'gridForming': false}]""");
        Topology topology = Topology.of(Event.of(
                subject, Scenario.BASE.withOutages(outages.isEmpty() ? Set.of() : Set.of(outages.split(" ")))));
        assertThat(topology.islands(Set.of("AB", "BC", "CD", "DE")))
                .singleElement()
                .satisfies(island -> {
                    assertThat(island.lead().id()).isEqualTo(lead);
                    assertThat(island.buses()).hasSize(5);
                });
    }

    @Test
    void aLoopThatNobodyCanOpenIsRefusedOnlyWhileItIsLive() {
        Case subject = Fixtures.parse(folder, RING);
        Scenario looped =
                Scenario.BASE.withUnavailableSwitches(Set.of("AB", "CD")).withHold(Map.of("AE", SwitchPosition.CLOSED));
        assertThatThrownBy(() -> Topology.of(Event.of(subject, looped)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("\"AB\"", "\"BC\"", "\"CD\"", "\"DE\"", "\"AE\"", "loop");
        assertThat(Topology.of(Event.of(subject, looped.withOutages(Set.of("grid"))))
                        .regions())
                .isEmpty();
    }
}

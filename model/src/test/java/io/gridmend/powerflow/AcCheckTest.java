package io.gridmend.powerflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridmend.Fixtures;
import io.gridmend.files.PlanFile;
import io.gridmend.network.Device;
import io.gridmend.network.Grid;
import io.gridmend.network.Load;
import io.gridmend.network.Network;
import io.gridmend.plan.Limit;
import io.gridmend.plan.Plan;
import io.gridmend.study.Case;
import io.gridmend.study.Event;
import io.gridmend.study.Series;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcCheckTest {
    @TempDir
    Path folder;

    @Test
    void baranAndWusFeederHasItsPublishedLossesAndVoltage() {
        Case sample = Fixtures.read(Fixtures.HOME.resolve("samples/ieee33.json"));
        List<Device> bare = new ArrayList<>(sample.network().devices(Grid.class));
        sample.network()
                .devices(Load.class)
                .forEach(load -> bare.add(new Load(
                        load.id(),
                        load.bus(),
                        load.kw(),
                        load.kvar(),
                        false,
                        Optional.empty(),
                        OptionalDouble.empty())));
        AcResult result = AcCheck.ofNormal(sample.withNetwork(
                new Network(sample.network().buses(), sample.network().lines(), bare)));
        assertThat(result.lossKw()).isCloseTo(202.677, within(5e-4));
        assertThat(result.minVoltagePu()).isCloseTo(0.91309, within(5e-6));
        assertThat(result.violations().get(0))
                .returns(Limit.MIN_VOLTAGE, AcViolation::limit)
                .returns("18", violation -> violation.element().id());
    }

    /** One line has a closed form: with s the square of the voltage past the impedance, s^2 + (2 (r p + x q) - v^2) s + |z S|^2 = 0. */
    @ParameterizedTest
    @CsvSource({"A,B,1.05", "B,A,1.05", "A,B,1"})
    void aTransformerMatchesTheClosedFormEitherWayRound(String from, String to, double ratio) {
        AcResult result = AcCheck.ofNormal(Fixtures.parse(
                folder,
                "'buses': [{'id': 'A', 'kv': 11}, {'id': 'B'}], 'grids': [{'id': 'g', 'bus': 'A', 'voltagePu': 1.02}],"
                        + "'loads': [{'id': 'l', 'bus': 'B', 'kw': 300, 'kvar': 400}], 'lines': [{'id': 'T', 'rOhm': 1, 'xOhm': 2, 'ratingKva': 500, 'from': '"
                        + from + "', 'to': '" + to + "', 'ratio': " + ratio + "}]"));
        boolean down = from.equals("A");
        double base = 1000 * Math.pow(down ? 11 : 4.16, 2);
        double sending = down ? 1.02 : 1.02 / ratio;
        double half = sending * sending / 2 - (300 + 2 * 400) / base;
        double squared = half + Math.sqrt(half * half - 5 * 500 * 500 / (base * base));
        assertThat(result.voltagesPu().get("B").at(0)).isCloseTo(Math.sqrt(squared) * (down ? ratio : 1), within(1e-9));
        assertThat(result.lossKw()).isCloseTo(500 * 500 / squared / base, within(1e-6));
        assertThat(result.maxLoadingPercent()).isCloseTo(100 * sending / Math.sqrt(squared), within(1e-6));
        assertThat(result.violations()).extracting(AcViolation::limit).contains(Limit.RATING);
    }

    /** With only a susceptance b at the far end, v = 1 / (1 - x b). */
    @Test
    void chargingAndCapacitorsAreAdmittances() {
        AcResult result = AcCheck.ofNormal(Fixtures.parse(folder, """
                'buses': [{'id': 'A'}, {'id': 'B'}], 'turbines': [{'id': 't', 'bus': 'A', 'maxKw': 100, 'minKw': 5}],
                'capacitors': [{'id': 'c', 'bus': 'B', 'kvar': 100}],
                'lines': [{'id': 'AB', 'from': 'A', 'to': 'B', 'rOhm': 0, 'xOhm': 5, 'chargingKvar': 200}]"""));
        double far = 1 / (1 - 5 * 200 / (1000 * 4.16 * 4.16));
        assertThat(result.maxVoltagePu()).isCloseTo(far, within(1e-9));
        assertThat(result.violations())
                .extracting(AcViolation::limit)
                .containsExactly(Limit.MAX_VOLTAGE, Limit.MIN_KW, Limit.KVAR);
        assertThat(result.violations().get(2).value()).isCloseTo(-100 - 200 * far, within(1e-6));
    }

    @Test
    void aLoadBeyondCollapseDoesNotConvergeAndDoesNotPass() {
        AcResult result = AcCheck.ofNormal(Fixtures.parse(folder, """
                'buses': [{'id': 'A'}, {'id': 'B'}], 'grids': [{'id': 'g', 'bus': 'A'}], 'loads': [{'id': 'l', 'bus': 'B', 'kw': 5000}],
                'lines': [{'id': 'AB', 'from': 'A', 'to': 'B', 'rOhm': 1, 'xOhm': 1}]"""));
        assertThat(result.passes()).isFalse();
        assertThat(result.failures()).singleElement().asString().contains("00:00", "led by g", "did not converge");
        assertThat(result.lossKw()).isNaN();
    }

    @Test
    void theLeadTakesUpAPlansLossesAndTheWorstStepIsNamed() {
        Plan plan = PlanFile.read(Fixtures.FROZEN_PLAN, warning -> {});
        Event event = Event.of(Fixtures.read(Fixtures.FROZEN_CASE), plan.scenario());
        AcResult result = AcCheck.of(event, plan.solution().orElseThrow());
        Series extra = result.leadExtra().get("A").kw();
        assertThat(extra.sum() / 6).isCloseTo(result.lossKw(), within(1e-5)).isGreaterThan(1);
        assertThat(result.voltageErrorPu()).isBetween(1e-6, 1e-3);
        assertThat(result.violations()).singleElement().satisfies(violation -> {
            assertThat(violation.value()).isCloseTo(120 + extra.stream().max().orElseThrow(), within(1e-5));
            assertThat(violation.describe(event))
                    .contains("grid connection grid", "above its limit of 120.00 kW", "the worst of 4 steps");
        });
    }
}

package io.gridmend.audit;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridmend.Fixtures;
import io.gridmend.files.PlanFile;
import io.gridmend.plan.Cost;
import io.gridmend.plan.Plan;
import io.gridmend.plan.Quantity;
import io.gridmend.plan.Schedule;
import io.gridmend.plan.Solution;
import io.gridmend.plan.Status;
import io.gridmend.plan.Window;
import io.gridmend.study.Case;
import io.gridmend.study.Event;
import io.gridmend.study.Scenario;
import io.gridmend.study.Series;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditTest {
    private final Case subject = Fixtures.read(Fixtures.FROZEN_CASE);
    private final Plan plan = PlanFile.read(Fixtures.FROZEN_PLAN, warning -> {});

    @TempDir
    Path folder;

    @Test
    void passesTheFrozenPlan() {
        assertThat(broken(subject, plan)).isEmpty();
    }

    /** Changing the case under the plan breaks one rule and leaves all the others whole. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "maxImportKw": 120          | "maxImportKw": 119            | GRID
            "minKw": 10                 | "minKw": 11                   | TURBINE
            "maxKw": 100                | "maxKw": 79                   | TURBINE
            "maxKvar": 60               | "maxKvar": 41                 | TURBINE
            "rampUpKwPerHour": 30       | "rampUpKwPerHour": 29         | RAMP
            "initialKw": 20             | "initialKw": 31               | RAMP
            "maxKvar": 15               | "maxKvar": 14                 | PV
            "maxDischargeKw": 90        | "maxDischargeKw": 89          | BATTERY
            "maxKvar": 30               | "maxKvar": 29                 | BATTERY
            "minSoc": 0.1               | "minSoc": 0.11                | SOC
            "kwh": 300                  | "kwh": 301                    | SOC
            "kvar": 25                  | "kvar": 26                    | CAPACITOR
            "kw": 150, "kvar": 50       | "kw": 150, "kvar": 51         | LOAD
            "chargingKvar": 10          | "chargingKvar": 11            | BALANCE
            "ratio": 1.01               | "ratio": 1.011                | VOLTAGE
            "rOhm": 0.8                 | "rOhm": 0.81                  | VOLTAGE
            "voltagePu": 1.02           | "voltagePu": 1.021            | VOLTAGE
            "maxVoltagePu": 1.06        | "maxVoltagePu": 1.025         | VOLTAGE
            "minVoltagePu": 0.93        | "minVoltagePu": 1.018         | VOLTAGE
            "ratingKva": 300            | "ratingKva": 201              | RATING
            "flowPerKwh": 0.02          | "flowPerKwh": 0.021           | COST
            "switchOperation": 1        | "switchOperation": 2          | COST
            "shedPerKwh": 0.7           | "shedPerKwh": 0.8             | COST
            "id": "cap"                 | "id": "other"                 | SHAPE
            """)
    void namesTheRuleThatTheCaseNoLongerAllows(String from, String to, Rule rule) throws IOException {
        Set<Rule> found = broken(Fixtures.read(Fixtures.edited(Fixtures.FROZEN_CASE, from, to, folder)), plan);
        assertThat(found).containsExactly(rule);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "socFairness": 0.1          | "socFairness": 0.09                    | FAIRNESS
            "roof": 0.5                 | "roof": 0.49                           | PV
            "small": 0.55               | "small": 0.56                          | SOC
            ["AB", "BC", "CD"]          | ["AB", "BC"]                           | RADIALITY
            ["AB", "BC", "CD"]          | ["AB", "BC", "CD", "AC"]               | RADIALITY
            ["AB", "BC", "CD"]          | ["AB", "BC", "CD", "EF"]               | SWITCHES
            ["AB", "BC", "CD"]          | ["AB", "BC", "CD", "DE"]               | SWITCHES
            ["AB", "BC", "CD"]          | ["AB", "BC", "CD", "cap"]              | SHAPE
            "unavailableSwitches": ["BC"] | "unavailableSwitches": ["CD"]        | SWITCHES
            "deadBuses": ["E", "F"]     | "deadBuses": ["E"]                     | DEAD
            "deadBuses": ["E", "F"]     | "deadBuses": ["D", "E", "F"]           | DEAD
            "outages": ["BD", "EF"]     | "outages": ["BD", "EF", "cap"]         | DEAD
            "cost": 188.16              | "cost": 188.1                          | COST
            "turbines": 38.5            | "turbines": 38.4                       | COST
            "total": 245.8              | "total": 245.7                         | COST
            "firstStep": 3              | "firstStep": 2                         | SHAPE
            "gap": 0                    | "gap": -1                              | SHAPE
            [1.02, 1.02,                | [1.02,                                 | SHAPE
            """)
    void findsADamagedPlan(String from, String to, Rule rule) throws IOException {
        assertThat(broken(
                        subject, PlanFile.read(Fixtures.edited(Fixtures.FROZEN_PLAN, from, to, folder), warning -> {})))
                .contains(rule);
    }

    @Test
    void noSingleNumberOfAnySeriesCanChangeUnnoticed() {
        Solution solution = plan.solution().orElseThrow();
        solution.schedule().series().forEach((key, series) -> {
            double nudge = key.quantity() == Quantity.KW || key.quantity() == Quantity.KVAR ? 0.02 : 3e-5;
            for (int step = 0; step < series.size(); step++) {
                for (double change : new double[] {nudge, -nudge, Double.NaN}) {
                    double[] values = series.stream().toArray();
                    values[step] += change;
                    Map<Schedule.Key, Series> changed =
                            new HashMap<>(solution.schedule().series());
                    changed.put(key, Series.of(values));
                    Plan damaged = new Plan(
                            plan.caseName(),
                            plan.scenario(),
                            plan.status(),
                            "",
                            plan.engine(),
                            0,
                            plan.stepMinutes(),
                            plan.steps(),
                            Optional.of(new Solution(0, solution.cost(), solution.windows(), new Schedule(changed))));
                    assertThat(broken(subject, damaged))
                            .as("%s at %d by %s", key, step, change)
                            .isNotEmpty();
                }
            }
        });
    }

    /** One bus for an hour: PV feeds a battery of 100 kWh at 50%, and the grid. The frozen plan does neither. */
    @ParameterizedTest
    @CsvSource({"40,20,0.86,", "41,19,0.869,BATTERY", "39,21,0.851,GRID", "40,20,0.85,SOC"})
    void limitsChargingAndExportAndForbidsBurning(double chargeKw, double exportKw, double soc, Rule rule) {
        Case oneBus = Fixtures.parse(folder, """
                'horizon': {'hours': 1}, 'costs': {'degradationPerKwh': 0}, 'buses': [{'id': 'A'}],
                'grids': [{'id': 'g', 'bus': 'A', 'maxExportKw': 20, 'pricePerKwh': 1}], 'pv': [{'id': 'p', 'bus': 'A', 'kw': 60}],
                'batteries': [{'id': 'b', 'bus': 'A', 'kwh': 100, 'maxChargeKw': 40, 'maxDischargeKw': 40, 'chargeEfficiency': 0.9}]""");
        Map<String, Double> values =
                Map.of("A.voltagePu", 1.0, "p.kw", 60.0, "g.kw", -exportKw, "b.kw", -chargeKw, "b.soc", soc);
        Map<Schedule.Key, Series> series = new HashMap<>();
        oneBus.network()
                .elements()
                .forEach(element -> Quantity.of(element.kind())
                        .forEach(quantity -> series.put(
                                Schedule.Key.of(element, quantity),
                                Series.of(values.getOrDefault(element.id() + "." + quantity.key(), 0.0)))));
        Solution solution = new Solution(
                0, new Cost(0, Map.of()), List.of(new Window(0, 1, 0, Set.of(), Set.of())), new Schedule(series));
        assertThat(broken(oneBus, new Plan("", Scenario.BASE, Status.OPTIMAL, "", "", 0, 60, 1, Optional.of(solution))))
                .containsExactlyElementsOf(Stream.ofNullable(rule).toList());
    }

    private static Set<Rule> broken(Case subject, Plan plan) {
        return Audit.of(Event.of(subject, plan.scenario()), plan).stream()
                .map(Violation::rule)
                .collect(Collectors.toSet());
    }
}

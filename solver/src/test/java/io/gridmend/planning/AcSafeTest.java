package io.gridmend.planning;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridmend.audit.Audit;
import io.gridmend.audit.Rule;
import io.gridmend.audit.Violation;
import io.gridmend.files.PlanFile;
import io.gridmend.plan.Feedback;
import io.gridmend.plan.Limit;
import io.gridmend.plan.Plan;
import io.gridmend.plan.Solution;
import io.gridmend.powerflow.AcCheck;
import io.gridmend.powerflow.AcViolation;
import io.gridmend.study.Event;
import io.gridmend.study.Series;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class AcSafeTest {
    @TempDir
    Path folder;

    static Stream<Cases.Reference> samples() throws IOException {
        return Cases.references("samples/expected.csv");
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everySampleScenarioEndsWithNoAcViolation(Cases.Reference row) {
        Event event = row.event();
        Plan plan = Planner.planAcSafe(event, SolveOptions.DEFAULT, SolveListener.NONE);
        assertThat(AcCheck.of(event, plan.solution().orElseThrow()).findings(event))
                .isEmpty();
        PlanFile.write(plan, folder.resolve("plan.json"));
        Plan read = PlanFile.read(folder.resolve("plan.json"), warning -> {});
        assertThat(read).isEqualTo(plan);
        assertThat(Audit.of(event, read)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"900,MIN_VOLTAGE", "100,RATING"})
    void aLimitThatBindsInTheLinearModelIsTightenedAtACost(int ratingKva, Limit limit) throws IOException {
        Event event = Cases.parse(
                folder,
                "'buses': [{'id': 'A'}, {'id': 'B'}], 'grids': [{'id': 'g', 'bus': 'A'}], 'loads': [{'id': 'l', 'bus': 'B', 'kw': 800}],"
                        + "'lines': [{'id': 'AB', 'from': 'A', 'to': 'B', 'rOhm': 3, 'xOhm': 2, 'ratingKva': "
                        + ratingKva + "}]");
        Solution linear = Planner.plan(event).solution().orElseThrow();
        Solution safe = Planner.planAcSafe(event, SolveOptions.DEFAULT, SolveListener.NONE)
                .solution()
                .orElseThrow();
        assertThat(AcCheck.of(event, linear).violations())
                .extracting(AcViolation::limit)
                .contains(limit);
        assertThat(AcCheck.of(event, safe).passes()).isTrue();
        assertThat(safe.feedback().margins()).extracting(Feedback.Margin::limit).containsExactly(limit);
        assertThat(safe.feedback().costBefore()).isEqualTo(linear.cost().total());
        assertThat(safe.cost().total())
                .isStrictlyBetween(linear.cost().total(), 1.5 * linear.cost().total());
    }

    @Test
    void aPlanIsEitherSafeOrSaysThatItIsNot() {
        int unsafe = 0;
        for (int seed = 0; seed < 180; seed++) {
            Event event = RandomCases.event(seed, 9, 4);
            Plan plan = Planner.planAcSafe(event, SolveOptions.DEFAULT, SolveListener.NONE);
            if (plan.solution().isPresent()) {
                boolean passes = AcCheck.of(event, plan.solution().get()).passes();
                assertThat(plan.message().contains("AC-safe"))
                        .as("seed %d", seed)
                        .isNotEqualTo(passes);
                unsafe += passes ? 0 : 1;
            }
        }
        assertThat(unsafe).isBetween(1, 5);
    }

    @Test
    void theAuditCountsFedBackLossesAndRefusesThemAsASource() {
        Event event = Cases.sample("ieee33", "3-outages");
        Plan plan = Planner.planAcSafe(event, SolveOptions.DEFAULT, SolveListener.NONE);
        Series minusOne = Series.tabulate(24, step -> -1);
        Feedback gift = new Feedback(1, 0, Map.of("24", new Feedback.Loss(minusOne, minusOne)), List.of());
        assertThat(Audit.of(event, with(plan, Feedback.NONE)))
                .extracting(Violation::rule)
                .containsOnly(Rule.BALANCE);
        assertThat(Audit.of(event, with(plan, gift)))
                .extracting(Violation::message)
                .anyMatch(message -> message.contains("fed back as losses is -1"));
    }

    private static Plan with(Plan plan, Feedback feedback) {
        Solution found = plan.solution().orElseThrow();
        return new Plan(
                plan.caseName(),
                plan.scenario(),
                plan.status(),
                "",
                plan.engine(),
                0,
                plan.stepMinutes(),
                plan.steps(),
                Optional.of(new Solution(found.gap(), found.cost(), found.windows(), found.schedule(), feedback)));
    }
}

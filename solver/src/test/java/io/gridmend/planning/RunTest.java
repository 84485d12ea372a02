package io.gridmend.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gridmend.audit.Audit;
import io.gridmend.plan.Feedback;
import io.gridmend.plan.Plan;
import io.gridmend.plan.Solution;
import io.gridmend.plan.Status;
import io.gridmend.plan.Window;
import io.gridmend.study.Event;
import io.gridmend.study.InvalidInputException;
import io.gridmend.study.Series;
import io.gridmend.topology.Topology;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RunTest {
    @TempDir
    Path folder;

    @Test
    void autoFallsBackWithANoticeAndHighsRefuses() {
        List<String> notices = new ArrayList<>();
        assertThat(Method.of(Engine.AUTO, Optional::empty, notices::add)).isEqualTo(Method.NATIVE);
        assertThat(notices).isEmpty();
        assertThat(Method.of(Engine.AUTO, () -> Optional.of("no library"), notices::add))
                .isEqualTo(Method.OJALGO);
        assertThat(notices).singleElement().asString().contains("no library", "ojalgo");
        assertThatThrownBy(() -> Method.of(Engine.HIGHS, () -> Optional.of("no library"), notices::add))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("no library");
    }

    @Test
    void cancellingKeepsThePlanThatWasReportedAndItsGapIsTrue() {
        Event event = Cases.bench("feeder330", "4-outages");
        List<Plan> reported = new ArrayList<>();
        Plan plan = Planner.plan(event, SolveOptions.DEFAULT, new SolveListener() {
            @Override
            public boolean isCancelled() {
                return !reported.isEmpty();
            }

            @Override
            public void onPlan(Plan better) {
                reported.add(better);
            }
        });
        Solution solution = plan.solution().orElseThrow();
        assertThat(List.of(reported.get(0).status(), plan.status())).containsOnly(Status.FEASIBLE);
        assertThat(Audit.of(event, reported.get(0))).isEmpty();
        assertThat(plan.message()).contains("cancelled");
        assertThat(solution.cost().total())
                .isLessThanOrEqualTo(
                        reported.get(0).solution().orElseThrow().cost().total());
        double bestKnown = 69228.01;
        assertThat(solution.cost().total() * (1 - solution.gap())).isBetween(0.9 * bestKnown, bestKnown);
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void noTimeGivesNoPlanRatherThanInfeasible(Engine engine) {
        Plan plan = Planner.plan(
                Cases.sample("ieee33", "islanded"),
                new SolveOptions(engine, 1e-4, Optional.of(Duration.ofNanos(1))),
                SolveListener.NONE);
        assertThat(plan.status()).isEqualTo(Status.NO_PLAN);
        assertThat(plan.message()).contains("Time ran out");
    }

    @Test
    void theTimeLimitReturnsTheBestPlanOfASearchThatWillNotEnd() {
        Method stuck = new Method("stuck", NativeLp::new, (incumbent, deadline) -> {
            LoopSearch.start(incumbent, NativeLp::new, new Deadline(Duration.ofMinutes(1)));
            while (!Thread.interrupted()) {
                LockSupport.park();
            }
        });
        Plan plan = Methods.plan(
                Cases.sample("ieee33", "islanded"), stuck, SolveOptions.DEFAULT.withTimeLimit(Duration.ofSeconds(4)));
        assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
        assertThat(plan.solution().orElseThrow().gap()).isBetween(1e-4, 1e-2);
    }

    @Test
    void highsRunningOutOfTimeProvesNothing() {
        Event event = Cases.bench("switched33", "islanded");
        Topology topology = Topology.of(event);
        Incumbent incumbent = new Incumbent(
                new Subproblem(event, topology, topology.regions().get(0), WindowStart.first(event), 24, Feedback.NONE),
                1e-4);
        PlainMilp.run(incumbent, new Deadline(Duration.ofMinutes(1), Duration.ofMillis(1)));
        assertThat(incumbent.bound()).isZero();
    }

    @Test
    void aWrongPlanIsWithheld() {
        Method careless = new Method("careless", NativeLp::new, (incumbent, deadline) -> {
            Method.NATIVE.search().accept(incumbent, deadline);
            incumbent.best().orElseThrow().steps().get(3).lineKw[0] += 1;
        });
        assertThatThrownBy(() -> Methods.plan(Cases.sample("ieee33", "3-outages"), careless))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("failed its audit");
    }

    @Test
    void eachWindowStartsWhereTheLastEndedAndTheLastMayBeShort() throws IOException {
        Event event = Cases.parse(folder, """
                'horizon': {'hours': 5, 'windowHours': 2}, 'buses': [{'id': 'A'}], 'loads': [{'id': 'l', 'bus': 'A', 'kw': 100}],
                'turbines': [{'id': 't', 'bus': 'A', 'maxKw': 100, 'initialKw': 0, 'rampUpKwPerHour': 10}]""");
        Solution solution = Planner.plan(event).solution().orElseThrow();
        assertThat(solution.windows()).extracting(Window::steps).containsExactly(2, 2, 1);
        assertThat(solution.schedule().kw(event.network().equipment("t").orElseThrow()))
                .isEqualTo(Series.of(10, 20, 30, 40, 50));
    }

    @Test
    void anInfeasibleLaterWindowIsNamed() throws IOException {
        Plan plan = Planner.plan(Cases.parse(folder, """
                'horizon': {'hours': 2, 'windowHours': 1}, 'profiles': {'stepMinutes': 60, 'series': {'p': [1, 0]}}, 'buses': [{'id': 'A'}],
                'loads': [{'id': 'l', 'bus': 'A', 'kw': 100, 'profile': 'p'}], 'turbines': [{'id': 't', 'bus': 'A', 'maxKw': 100, 'rampDownKwPerHour': 10}]"""));
        assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(plan.message()).contains("window from 01:00", "led by turbine \"t\"");
    }
}

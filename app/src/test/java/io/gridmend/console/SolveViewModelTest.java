package io.gridmend.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridmend.network.Line;
import io.gridmend.network.Position;
import io.gridmend.plan.Plan;
import io.gridmend.planning.Planner;
import io.gridmend.planning.SolveListener;
import io.gridmend.study.Horizon;
import io.gridmend.study.SwitchPosition;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveViewModelTest {
    @TempDir
    Path folder;

    private Desk desk;

    @BeforeEach
    void openTown() {
        desk = new Desk(folder);
        desk.finishWork();
    }

    @Test
    void aChangeOutdatesThePlanAndTakesItOffTheDiagram() {
        assertThat(desk.state().verdict().title()).isEqualTo("Optimal plan");
        desk.click("bc");
        assertThat(desk.state().verdict().title()).isEqualTo("Out of date");
        assertThat(desk.console.situation().get().solution()).isEmpty();
        assertThat(desk.console.staleSituation().get()).isPresent();
        desk.finishWork();
        assertThat(desk.console.moment().isOperated((Line) desk.element("ac"))).isTrue();
        assertThat(desk.console.staleSituation().get()).isEmpty();
    }

    @Test
    void aLateAnswerNeverReplacesANewerOne() {
        desk.planning = (event, options, listener) -> {
            Plan plan = Planner.plan(event, options, SolveListener.NONE);
            listener.onPlan(Cases.unproved(plan, 0.5));
            return plan;
        };
        desk.click("bc");
        Runnable slow = desk.work.remove();
        desk.click("ac");
        desk.finishWork();
        SolveState newest = desk.state();
        slow.run();
        assertThat(desk.state()).isSameAs(newest);
        assertThat(desk.answer().plan().scenario().outages()).containsExactly("bc", "ac");
    }

    @Test
    void eachBetterPlanShowsWithItsGapAndAsNotYetProved() {
        List<SolveState.Verdict> seen = new ArrayList<>();
        desk.planning = (event, options, listener) -> {
            Plan plan = Planner.plan(event, options, SolveListener.NONE);
            for (double gap : new double[] {0.25, 0.01234}) {
                listener.onPlan(Cases.unproved(plan, gap));
                seen.add(desk.state().verdict());
                assertThat(desk.console.moment().isPlanned()).isTrue();
            }
            return plan;
        };
        desk.click("bc");
        desk.work.remove().run();
        assertThat(seen).extracting(SolveState.Verdict::title).containsOnly("Valid plan, not yet proved");
        assertThat(seen)
                .extracting(SolveState.Verdict::detail)
                .containsExactly("Gap 25.0%. Still searching…", "Gap 1.3%. Still searching…");
        assertThat(desk.state().verdict().tone()).isEqualTo(SolveState.Tone.PROVED);
    }

    @Test
    void cancelActsBeforeTheSearchEndsAndKeepsItsBestPlanAsNotProved() {
        List<Boolean> cancelledAndRunning = new ArrayList<>();
        desk.planning = (event, options, listener) -> {
            Plan plan = Planner.plan(event, options, SolveListener.NONE);
            listener.onPlan(Cases.unproved(plan, 0.25));
            desk.console.solving().cancel();
            cancelledAndRunning.addAll(
                    List.of(listener.isCancelled(), desk.state().isRunning()));
            return plan;
        };
        desk.click("bc");
        desk.finishWork();
        assertThat(cancelledAndRunning).containsExactly(true, false);
        assertThat(desk.state().verdict())
                .isEqualTo(new SolveState.Verdict(
                        SolveState.Tone.CAUTION, "Valid plan, not proved", "Gap 25.0%. Cancelled."));
    }

    @Test
    void withAutoOffNothingIsSolvedUntilAsked() {
        desk.console.settings().autoSolve().set(false);
        desk.click("bc");
        assertThat(desk.work).isEmpty();
        desk.console.document().undo();
        assertThat(desk.state().current()).as("the plan matches again").isPresent();
        desk.console.document().redo();
        desk.console.solving().solve();
        desk.finishWork();
        assertThat(desk.answer().plan().scenario().outages()).containsExactly("bc");
    }

    @Test
    void movingABusOrNamingTheEventKeepsThePlan() {
        Map<String, Position> positions =
                new HashMap<>(desk.console.document().draft().positions());
        positions.put("B", new Position(1, 1));
        desk.console.document().moveBuses(positions);
        desk.console.document().saveEventAs("calm", "");
        assertThat(desk.work).isEmpty();
        assertThat(desk.console.moment().isPlanned()).isTrue();
    }

    @Test
    void theGainComesAfterTheAnswerAndIsTheLoadThatSwitchingSaves() {
        desk.click("bc");
        desk.work.remove().run();
        assertThat(desk.answer().isProved()).isTrue();
        assertThat(desk.state().gain()).isEqualTo(Gain.PENDING);
        desk.finishWork();
        // Left alone, C and D are dead for 4 h: 100 kW critical and 10 kW interruptible.
        assertThat(desk.state().gain().headline()).isEqualTo("400 kWh more for critical loads");
        assertThat(desk.state().gain().detail())
                .startsWith("440 kWh more served in all.\nCost ")
                .endsWith(" lower.");
    }

    @Test
    void theGainSaysSoWhenLeavingTheSwitchesAloneWouldCloseALoop() {
        desk.console.editor().hold((Line) desk.element("ac"), Optional.of(SwitchPosition.CLOSED));
        desk.finishWork();
        assertThat(desk.state().gain().detail()).contains("loop");
        assertThat(desk.answer().isProved()).isTrue();
    }

    @Test
    void aFixedLoopIsExplainedAndNoPlanIsShown() {
        desk.choose("loop");
        desk.finishWork();
        assertThat(desk.state().problem().orElseThrow().reason()).contains("\"ab\"", "\"bc\"", "\"ac\"", "loop");
        assertThat(desk.state().answer()).isEmpty();
        assertThat(desk.console.moment().isPlanned()).isFalse();
    }

    @Test
    void anInfeasibleEventSaysWhatToTry() {
        Desk mustRun = new Desk(
                folder,
                Cases.town(
                        folder,
                        "\"pv\":",
                        "\"turbines\": [{\"id\": \"mt\", \"bus\": \"D\", \"minKw\": 50, \"maxKw\": 60}], \"pv\":"));
        mustRun.click("cd");
        mustRun.click("ad");
        mustRun.finishWork();
        assertThat(mustRun.state().verdict().title()).isEqualTo("No plan is possible");
        assertThat(mustRun.state().problem().orElseThrow().advice())
                .isEqualTo("There is a plan once turbine \"mt\" is taken out of service.");
    }

    @Test
    void aSolverFailureWithdrawsThePlansThatItHadOffered() {
        desk.planning = (event, options, listener) -> {
            listener.onPlan(Cases.unproved(Planner.plan(event, options, SolveListener.NONE), 0.25));
            throw new IllegalStateException("the plan failed its audit");
        };
        desk.click("bc");
        desk.finishWork();
        assertThat(desk.state().problem().orElseThrow().reason()).isEqualTo("The plan failed its audit.");
        assertThat(desk.console.moment().isPlanned()).isFalse();
        assertThat(desk.state().isRunning()).isFalse();
    }

    @Test
    void theSliderKeepsItsTimeWhenTheStepChanges() {
        desk.console.step().set(3);
        desk.console.editor().setHorizon(new Horizon(0, 4, 15, OptionalDouble.empty()));
        assertThat(desk.console.moment().period()).isEqualTo("03:00 – 03:15");
        desk.console.editor().setHorizon(new Horizon(0, 2, 60, OptionalDouble.empty()));
        assertThat(desk.console.step().get()).isEqualTo(1);
    }
}

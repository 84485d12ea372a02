package io.gridmend.planning;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridmend.network.Battery;
import io.gridmend.network.Bus;
import io.gridmend.network.Grid;
import io.gridmend.network.Line;
import io.gridmend.network.Source;
import io.gridmend.network.Turbine;
import io.gridmend.plan.Solution;
import io.gridmend.plan.Window;
import io.gridmend.study.Event;
import io.gridmend.study.HorizonChange;
import io.gridmend.switching.SwitchingOrder;
import io.gridmend.switching.SwitchingStep;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;
import org.junit.jupiter.api.Test;

/** Here and not in the model's module, because it needs real plans. */
class SwitchingOrderTest {
    /** Replays each order on a network of its own, so that nothing rests on the order's idea of what is live. */
    @Test
    void noStepOfAnyRandomOrderMakesALoopOrClosesOntoAFault() {
        int closes = 0;
        for (int seed = 0; seed < 500; seed++) {
            Event drawn = RandomCases.event(seed, 12, 3);
            OptionalDouble step = OptionalDouble.of(drawn.horizon().stepHours());
            Event event = Event.of(
                    drawn.source(),
                    drawn.scenario()
                            .withHorizon(new HorizonChange(
                                    OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty(), step)));
            closes += Planner.plan(event)
                    .solution()
                    .map(solution -> replay(event, solution))
                    .orElse(0);
        }
        assertThat(closes).isGreaterThan(300);
    }

    @Test
    void aZoneIsIsolatedAtItsSwitchesBeforeTheTieCloses() {
        assertThat(order(Cases.event(Cases.RESOURCES.resolve("cases/edge-zone-isolation.json"), "event")))
                .map(step -> step.instruction() + " " + step.outcome())
                .containsExactly(
                        "Open A-B to isolate the faulted zone. Bus A is led by grid; bus B is dead.",
                        "Open C-D to isolate the faulted zone. Bus C is dead; bus D is dead.",
                        "Close A-E. Energises 2 buses, led by grid.");
    }

    @Test
    void aCloseBetweenLiveIslandsNeedsASynchronismCheckAndNamesTheLeads() {
        assertThat(order(Cases.sample("adjuntas", "S3-R1")))
                .map(step -> step.instruction() + " " + step.outcome())
                .containsExactly(
                        "Open 1-2 to isolate its fault. Bus MG1 is led by ESS1; bus MG2 is led by ESS2.",
                        "Close 1-3 with a synchronism check. Joins the islands of ESS1 and ESS2; ESS1 then leads.");
    }

    private static List<SwitchingStep> order(Event event) {
        return SwitchingOrder.of(event, Planner.plan(event).solution().orElseThrow());
    }

    private static int replay(Event event, Solution solution) {
        Set<Line> closed = event.network().lines().stream()
                .filter(line -> !line.normallyOpen())
                .collect(Collectors.toSet());
        List<SwitchingStep> order = SwitchingOrder.of(event, solution);
        assertThat(order)
                .isSortedAccordingTo(
                        Comparator.comparingInt(SwitchingStep::step).thenComparing(SwitchingStep::action));
        for (Window window : solution.windows()) {
            for (SwitchingStep step : order.stream()
                    .filter(each -> each.step() == window.firstStep())
                    .toList()) {
                if (step.action() == SwitchingStep.Action.CLOSE) {
                    assertSafe(event, closed, step);
                    closed.add((Line) step.element());
                } else if (step.element() instanceof Line line) {
                    assertThat(closed.remove(line)).isTrue();
                }
            }
            assertThat(closed.stream().filter(line -> !event.isOut(line)).map(Line::id))
                    .containsExactlyInAnyOrderElementsOf(window.closedLines());
            assertThat(closed)
                    .filteredOn(event::isOut)
                    .allMatch(line -> window.deadBuses().containsAll(List.of(line.from(), line.to())));
        }
        return (int) order.stream()
                .filter(step -> step.action() == SwitchingStep.Action.CLOSE)
                .count();
    }

    private static void assertSafe(Event event, Set<Line> closed, SwitchingStep step) {
        Line line = (Line) step.element();
        UnionFind<String> groups =
                new UnionFind<>(event.network().buses().stream().map(Bus::id).collect(Collectors.toSet()));
        closed.forEach(each -> groups.union(each.from(), each.to()));
        Predicate<String> touched = bus -> groups.inSameSet(bus, line.from()) || groups.inSameSet(bus, line.to());
        List<Source> formers = event.network().devices(Source.class).stream()
                .filter(source -> !event.isOut(source) && touched.test(source.bus()))
                .filter(source -> source instanceof Grid
                        || (source instanceof Turbine turbine && turbine.gridForming())
                        || (source instanceof Battery battery && battery.gridForming()))
                .toList();
        assertThat(groups.inSameSet(line.from(), line.to())).as("a loop").isFalse();
        assertThat(Stream.concat(closed.stream(), Stream.of(line)).filter(event::isOut))
                .as("a fault")
                .noneMatch(fault -> touched.test(fault.from()));
        assertThat(formers).filteredOn(Grid.class::isInstance).hasSizeLessThan(2);
        assertThat(step.needsSyncCheck())
                .isEqualTo(formers.stream()
                                .map(source -> groups.find(source.bus()))
                                .distinct()
                                .count()
                        == 2);
    }
}

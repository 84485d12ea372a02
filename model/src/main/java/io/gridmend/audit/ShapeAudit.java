package io.gridmend.audit;

import io.gridmend.network.Element;
import io.gridmend.network.Kind;
import io.gridmend.network.Line;
import io.gridmend.plan.Plan;
import io.gridmend.plan.Quantity;
import io.gridmend.plan.Schedule;
import io.gridmend.plan.Solution;
import io.gridmend.plan.Window;
import io.gridmend.study.Event;
import io.gridmend.study.Horizon;
import io.gridmend.study.Numbers;
import io.gridmend.study.Series;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Checks that a plan belongs to the event at all. The other checks count on it. */
final class ShapeAudit {
    private ShapeAudit() {}

    static void check(Event event, Plan plan, Findings findings) {
        Horizon horizon = event.horizon();
        if (plan.solution().isEmpty()) {
            findings.add(Rule.SHAPE, "the status is " + plan.status().key() + ", so there is no plan to check");
            return;
        }
        if (!plan.scenario().equals(event.scenario())) {
            findings.add(Rule.SHAPE, "the plan is for another scenario");
        }
        if (plan.steps() != horizon.steps() || !(Math.abs(plan.stepMinutes() - horizon.stepMinutes()) < 1e-6)) {
            findings.add(
                    Rule.SHAPE,
                    "the plan has " + plan.steps() + " steps of " + Numbers.plain(plan.stepMinutes())
                            + " min but the horizon has " + horizon.steps() + " of "
                            + Numbers.plain(horizon.stepMinutes()));
            return;
        }
        Solution solution = plan.solution().get();
        if (!(solution.gap() >= 0 && solution.gap() <= 1)) {
            findings.add(Rule.SHAPE, "gap is " + Numbers.plain(solution.gap()) + " but must be from 0 to 1");
        }
        windows(event, solution.windows(), findings);
        series(event, solution.schedule(), findings);
        solution.feedback().losses().forEach((bus, loss) -> {
            if (!event.network().hasBus(bus)
                    || loss.kw().size() != horizon.steps()
                    || loss.kvar().size() != horizon.steps()) {
                findings.add(
                        Rule.SHAPE,
                        "the losses fed back at " + Kind.BUS.label(bus)
                                + " must be at a bus of the case, with a value for each step");
            }
        });
    }

    private static void windows(Event event, List<Window> windows, Findings findings) {
        Horizon horizon = event.horizon();
        if (windows.size() != horizon.windows()) {
            findings.add(
                    Rule.SHAPE, "the plan has " + windows.size() + " windows but the horizon has " + horizon.windows());
            return;
        }
        for (int i = 0; i < windows.size(); i++) {
            Window window = windows.get(i);
            int first = i * horizon.windowSteps();
            int steps = Math.min(horizon.windowSteps(), horizon.steps() - first);
            if (window.firstStep() != first || window.steps() != steps) {
                findings.add(Rule.SHAPE, "window " + (i + 1) + " must have firstStep " + first + " and steps " + steps);
            }
            window.closedLines().stream()
                    .filter(id -> !(event.network().equipment(id).orElse(null) instanceof Line))
                    .forEach(id -> findings.add(
                            Rule.SHAPE, "closedLines names " + Kind.LINE.label(id) + ", which the case doesn't have"));
            window.deadBuses().stream()
                    .filter(id -> !event.network().hasBus(id))
                    .forEach(id -> findings.add(
                            Rule.SHAPE, "deadBuses names " + Kind.BUS.label(id) + ", which the case doesn't have"));
        }
    }

    private static void series(Event event, Schedule schedule, Findings findings) {
        Map<Schedule.Key, Series> unclaimed = new LinkedHashMap<>(schedule.series());
        for (Element element : event.network().elements()) {
            for (Quantity quantity : Quantity.of(element.kind())) {
                Series series = unclaimed.remove(Schedule.Key.of(element, quantity));
                if (series == null) {
                    findings.add(Rule.SHAPE, "the plan lacks series for " + element.label());
                } else if (series.size() != event.horizon().steps()
                        || !series.stream().allMatch(Double::isFinite)) {
                    findings.add(
                            Rule.SHAPE,
                            element.label() + ": " + quantity.key() + " must hold "
                                    + event.horizon().steps() + " finite numbers");
                }
            }
        }
        unclaimed
                .keySet()
                .forEach(key -> findings.add(
                        Rule.SHAPE, "the plan has " + key.kind().label(key.id()) + ", which the case doesn't have"));
    }
}

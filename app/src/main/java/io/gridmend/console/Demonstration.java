package io.gridmend.console;

import io.gridmend.console.reading.Amounts;
import io.gridmend.console.reading.Situation;
import io.gridmend.network.Element;
import io.gridmend.network.Line;
import io.gridmend.network.Load;
import io.gridmend.plan.Service;
import io.gridmend.study.Event;
import io.gridmend.study.Scenario;
import io.gridmend.switching.SwitchingStep;
import io.gridmend.topology.LiveState;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A drill told in scenes: the normal state, the faults, each step of the switching order, and the plan's time. */
final class Demonstration {
    /** One thing to show, at a step of the plan. A brief scene is one of many that pass quickly. */
    record Scene(String title, String caption, Situation situation, int step, boolean brief) {}

    private Demonstration() {}

    static List<Scene> of(Answer answer) {
        Event event = answer.event();
        Event calm = Event.of(
                event.source(), Scenario.BASE.withHorizon(event.scenario().horizon()));
        List<Scene> scenes = new ArrayList<>();
        scenes.add(new Scene(
                "Normal state",
                "Every switch is in its normal position.",
                Situation.switching(calm, LiveState.normal(calm), Optional.empty()),
                0,
                false));
        scenes.add(new Scene(
                "The faults",
                faults(event),
                Situation.switching(event, LiveState.normal(event), Optional.empty()),
                0,
                false));
        Situation planned = Situation.planned(event, answer.solution());
        Deque<SwitchingStep> order = new ArrayDeque<>(answer.briefing().order());
        for (int step = 0; step < event.horizon().steps(); step++) {
            while (!order.isEmpty() && order.element().step() == step) {
                SwitchingStep next = order.remove();
                scenes.add(new Scene(
                        (next.action() == SwitchingStep.Action.ISOLATE ? "Isolation" : "Switching") + ": step "
                                + next.number() + " of "
                                + answer.briefing().order().size(),
                        (next.instruction() + " " + next.outcome()).strip(),
                        Situation.switching(event, next.after(), Optional.of(next.element())),
                        step,
                        false));
            }
            scenes.add(new Scene("The plan at " + event.timeOf(step), service(answer, step), planned, step, true));
        }
        return scenes;
    }

    private static String faults(Event event) {
        List<Element> out =
                event.network().elements().stream().filter(event::isOut).toList();
        if (out.isEmpty()) {
            return "Nothing has failed.";
        }
        return "Out: "
                + out.stream()
                        .map(element -> element.kind().noun() + " " + element.id())
                        .collect(Collectors.joining(", "))
                + "."
                + (out.stream().anyMatch(element -> element instanceof Line line && !line.normallyOpen())
                        ? " Whatever is still joined to a fault is dead until the fault is isolated."
                        : "");
    }

    private static String service(Answer answer, int step) {
        Map<Boolean, List<Load>> classes = answer.event().network().devices(Load.class).stream()
                .collect(Collectors.partitioningBy(Load::critical));
        return Stream.of(true, false)
                .map(critical -> {
                    List<Load> loads = classes.getOrDefault(critical, List.of());
                    double wanted = loads.stream()
                            .mapToDouble(load -> answer.event().demandKw(load, step))
                            .sum();
                    double served = loads.stream()
                            .mapToDouble(load ->
                                    answer.solution().schedule().kw(load).at(step))
                            .sum();
                    return (critical ? "Critical" : "Interruptible") + " load gets "
                            + (wanted - served < Service.SHORT_KW * Math.max(1, loads.size())
                                    ? "all"
                                    : Amounts.kw(served))
                            + " of its " + Amounts.kw(wanted) + ".";
                })
                .collect(Collectors.joining(" "));
    }
}

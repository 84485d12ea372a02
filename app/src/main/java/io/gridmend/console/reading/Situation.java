package io.gridmend.console.reading;

import io.gridmend.network.Bus;
import io.gridmend.plan.Solution;
import io.gridmend.plan.SwitchOperation;
import io.gridmend.plan.Window;
import io.gridmend.study.Event;
import io.gridmend.study.InvalidInputException;
import io.gridmend.topology.Island;
import io.gridmend.topology.Topology;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** An event with what is known of it: what is live, which graph work tells at once, and its plan once there is one. */
public final class Situation {
    private final Event event;
    private final Optional<Topology> topology;
    private final Optional<Solution> solution;
    private final Map<Integer, Switching> switchingAtFirstStep = new HashMap<>();

    /** What holds for a whole window. */
    record Switching(List<Island> islands, Map<String, Integer> islandOfBus, Set<String> operatedLines) {}

    private Situation(Event event, Optional<Solution> solution) {
        this.event = event;
        this.topology = topologyOf(event);
        this.solution = solution;
    }

    public static Situation unplanned(Event event) {
        return new Situation(event, Optional.empty());
    }

    public static Situation planned(Event event, Solution solution) {
        return new Situation(event, Optional.of(solution));
    }

    public Event event() {
        return event;
    }

    public Optional<Solution> solution() {
        return solution;
    }

    /** The state during a step, or during the last one if the horizon ends before it. */
    public Moment at(int step) {
        int within = Math.max(0, Math.min(step, event.horizon().steps() - 1));
        Switching switching = solution.map(found -> switchingAtFirstStep.computeIfAbsent(
                        found.windowAt(within).firstStep(), first -> switchingOf(found, found.windowAt(first))))
                .orElseGet(() -> new Switching(List.of(), Map.of(), Set.of()));
        return new Moment(this, within, switching);
    }

    /** Empty if the event has a loop that nobody can open. */
    Optional<Topology> topology() {
        return topology;
    }

    private Switching switchingOf(Solution found, Window window) {
        List<Island> islands = topology.orElseThrow().islands(window.closedLines());
        Map<String, Integer> islandOfBus = new HashMap<>();
        for (int i = 0; i < islands.size(); i++) {
            for (Bus bus : islands.get(i).buses()) {
                islandOfBus.put(bus.id(), i);
            }
        }
        Set<String> operated = SwitchOperation.of(event, found).stream()
                .filter(operation -> operation.step() == window.firstStep())
                .map(operation -> operation.line().id())
                .collect(Collectors.toSet());
        return new Switching(islands, islandOfBus, operated);
    }

    private static Optional<Topology> topologyOf(Event event) {
        try {
            return Optional.of(Topology.of(event));
        } catch (InvalidInputException fixedLoop) {
            // The planner refuses the same event, and its reason is the one shown.
            return Optional.empty();
        }
    }
}

package io.gridmend.reasons;

import io.gridmend.network.Device;
import io.gridmend.network.Load;
import io.gridmend.plan.Service;
import io.gridmend.plan.Solution;
import io.gridmend.plan.Window;
import io.gridmend.study.Event;
import io.gridmend.topology.Topology;
import io.gridmend.topology.Tree;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Says why each load goes short, from the plan's own switch positions and series. */
public final class Reasons {
    private final Event event;
    private final Solution solution;
    private final Map<List<Object>, Shortfall> found = new LinkedHashMap<>();

    private Reasons(Event event, Solution solution) {
        this.event = event;
        this.solution = solution;
    }

    /** Critical loads first, then the most energy first. A load may go short for several reasons at different steps. */
    public static List<Shortfall> of(Event event, Solution solution) {
        Reasons reasons = new Reasons(event, solution);
        Topology topology = Topology.of(event);
        DeadEnds deadEnds = new DeadEnds(event, topology);
        for (Load load : event.network().devices(Load.class)) {
            if (event.isOut(load) || !topology.isLive(load.bus())) {
                Reason reason = event.isOut(load)
                        ? new Reason(Reason.Cause.OUT_OF_SERVICE, "It is out of service.")
                        : deadEnds.why(load.bus());
                IntStream.range(0, event.horizon().steps()).forEach(step -> reasons.note(load, step, () -> reason));
            }
        }
        for (Window window : solution.windows()) {
            for (Tree tree : Tree.of(event, topology.islands(window.closedLines()), window.closedLines())) {
                reasons.island(tree, new Reserves(event, topology, solution, window, tree), window);
            }
        }
        return reasons.found.values().stream()
                .sorted(Comparator.comparing(
                                (Shortfall shortfall) -> !shortfall.load().critical())
                        .thenComparingDouble(shortfall -> -shortfall.kwh()))
                .toList();
    }

    private void island(Tree tree, Reserves reserves, Window window) {
        for (int step = window.firstStep(); step < window.endStep(); step++) {
            Bottlenecks bottlenecks = new Bottlenecks(event, solution.schedule(), tree, reserves, step);
            for (Device device : tree.devices()) {
                if (device instanceof Load load) {
                    note(load, step, () -> bottlenecks.why(load));
                }
            }
        }
    }

    private void note(Load load, int step, Supplier<Reason> why) {
        double shortKw =
                event.demandKw(load, step) - solution.schedule().kw(load).at(step);
        if (shortKw > Service.SHORT_KW) {
            Reason reason = why.get();
            found.merge(
                    List.of(load, reason),
                    new Shortfall(load, reason, step, shortKw * event.horizon().stepHours()),
                    (before, now) -> new Shortfall(load, reason, before.firstStep(), before.kwh() + now.kwh()));
        }
    }
}

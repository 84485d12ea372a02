package io.gridmend.planning;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * Branch and bound on one topology whose relaxation charges and discharges a battery at once: either the one direction
 * is idle at that step, or the other.
 */
final class BurnSearch {
    /**
     * How a search ended.
     *
     * @param bound no plan on the topology costs less
     * @param finished whether searching on could show no more
     */
    record Result(double bound, boolean finished) {}

    private record Node(Set<Relaxation.Idle> idle, double bound) {}

    private BurnSearch() {}

    static Result run(
            Positions radial, Incumbent incumbent, Relaxation relaxation, int mostNodes, BooleanSupplier stopped) {
        Deque<Node> open = new ArrayDeque<>(List.of(new Node(Set.of(), 0)));
        double settled = Double.POSITIVE_INFINITY;
        for (int nodes = 0; !open.isEmpty() && nodes < mostNodes && !stopped.getAsBoolean(); nodes++) {
            Node node = open.pop();
            if (node.bound() >= incumbent.cutoff()) {
                settled = Math.min(settled, node.bound());
                continue;
            }
            Relaxation.Outcome outcome = relaxation.solve(radial, node.idle(), incumbent.cutoff());
            double bound = Math.max(node.bound(), outcome.bound());
            outcome.plan().ifPresent(incumbent::offer);
            if (outcome.burns().isEmpty()) {
                settled = Math.min(settled, bound);
                continue;
            }
            Relaxation.Idle lesser = outcome.burns().get(0);
            for (Relaxation.Idle direction : List.of(lesser.opposite(), lesser)) {
                Set<Relaxation.Idle> idle = new HashSet<>(node.idle());
                idle.add(direction);
                open.push(new Node(idle, bound));
            }
        }
        return new Result(open.stream().mapToDouble(Node::bound).reduce(settled, Math::min), open.isEmpty());
    }
}

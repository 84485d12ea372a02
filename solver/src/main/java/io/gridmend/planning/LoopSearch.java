package io.gridmend.planning;

import io.gridmend.topology.LineState;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;

/**
 * Branch and bound on loops. Every radial topology opens a line of each loop, so a loop of k undecided lines splits the
 * search in k: the first is open; or it is closed and the second is open; and so on.
 */
final class LoopSearch {
    private record Node(Positions positions, Set<Relaxation.Idle> idle, double bound) {}

    private final Incumbent incumbent;
    private final Subproblem problem;
    private final Relaxation relaxation;
    private final TreeTrials trials;
    private final BooleanSupplier stopped;
    private final Deque<Node> open = new ArrayDeque<>();

    /** The least bound of the nodes that are done with. */
    private double settled = Double.POSITIVE_INFINITY;

    private LoopSearch(Incumbent incumbent, Relaxation relaxation, BooleanSupplier stopped) {
        this.incumbent = incumbent;
        this.problem = incumbent.problem();
        this.relaxation = relaxation;
        this.trials = new TreeTrials(incumbent, relaxation, stopped);
        this.stopped = stopped;
    }

    static void run(Incumbent incumbent, LpSolver.Factory solvers, BooleanSupplier stopped) {
        try (Relaxation relaxation = new Relaxation(incumbent.problem(), solvers, stopped)) {
            new LoopSearch(incumbent, relaxation, stopped).run();
        }
    }

    private void run() {
        expand(new Node(Positions.root(problem), Set.of(), 0));
        publishBound();
        trials.improve();
        while (!open.isEmpty() && !incumbent.isProved() && !stopped.getAsBoolean()) {
            expand(open.pop());
            publishBound();
        }
        trials.dropNeedlessOperations();
    }

    private void publishBound() {
        incumbent.raiseBound(
                Math.min(settled, open.stream().mapToDouble(Node::bound).min().orElse(settled)));
    }

    private void expand(Node node) {
        Positions positions = node.positions();
        double known = positions.isRadial() ? Math.max(node.bound(), trials.bound(positions.nearest())) : node.bound();
        if (known >= incumbent.cutoff()) {
            settled = Math.min(settled, known);
            return;
        }
        Relaxation.Outcome outcome = relaxation.solve(positions, node.idle(), incumbent.cutoff());
        double bound = Math.max(known, outcome.bound());
        outcome.plan().ifPresent(incumbent::offer);
        if (bound < incumbent.cutoff() && !positions.isRadial()) {
            branchOnLoop(
                    positions,
                    bound,
                    line -> outcome.energy().isEmpty() ? 0 : outcome.energy().get(line));
        } else if (!outcome.burns().isEmpty()) {
            trials.attempt(positions.nearest());
            branchOnBurn(node, bound, outcome.burns().get(0));
        } else {
            settled = Math.min(settled, bound);
        }
    }

    private void branchOnLoop(Positions positions, double bound, IntToDoubleFunction energy) {
        BitSet tree = positions.heaviest(energy);
        if (incumbent.best().isEmpty()) {
            incumbent.raiseBound(open.isEmpty() ? Math.min(settled, bound) : 0);
            trials.attempt(tree);
        }
        // The loop whose lightest line carries most is the one that the relaxation leans on hardest.
        int chord = positions
                .undecided()
                .filter(line -> !tree.get(line))
                .boxed()
                .max(Comparator.comparingDouble(energy::applyAsDouble))
                .orElseThrow();
        List<Integer> loop = new ArrayList<>(List.of(chord));
        new Forest(problem, tree)
                .loopOf(chord).stream()
                        .filter(line -> positions.of(line) == LineState.FREE)
                        .forEach(loop::add);
        loop.sort(Comparator.comparingDouble(energy::applyAsDouble));
        for (int i = loop.size() - 1; i >= 0; i--) {
            open.push(new Node(positions.with(loop.get(i), loop.subList(0, i)), Set.of(), bound));
        }
    }

    private void branchOnBurn(Node node, double bound, Relaxation.Idle lesser) {
        for (Relaxation.Idle direction : List.of(lesser.opposite(), lesser)) {
            Set<Relaxation.Idle> idle = new HashSet<>(node.idle());
            idle.add(direction);
            open.push(new Node(node.positions(), idle, bound));
        }
    }
}

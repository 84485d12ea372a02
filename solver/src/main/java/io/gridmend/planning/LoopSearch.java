package io.gridmend.planning;

import io.gridmend.topology.LineState;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * Branch and bound on loops. Every radial topology opens a line of each loop, so a loop of k undecided lines splits the
 * search in k: the first is open; or it is closed and the second is open; and so on.
 */
final class LoopSearch {
    /** Most burning is settled in a few nodes. A topology that takes more waits until the others are done. */
    private static final int QUICK_BURN_NODES = 100;

    private record Node(Positions positions, double bound) {}

    private final Incumbent incumbent;
    private final Subproblem problem;
    private final Relaxation relaxation;
    private final TreeTrials trials;
    private final Deadline deadline;
    private final Deque<Node> open = new ArrayDeque<>();
    private final PriorityQueue<Node> burning = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));

    /** The least bound of the nodes that are done with. */
    private double settled = Double.POSITIVE_INFINITY;

    private LoopSearch(Incumbent incumbent, Relaxation relaxation, Deadline deadline) {
        this.incumbent = incumbent;
        this.problem = incumbent.problem();
        this.relaxation = relaxation;
        this.trials = new TreeTrials(incumbent, relaxation, deadline);
        this.deadline = deadline;
    }

    /** With {@code nativeMilp}, stubborn burning goes to a MILP solver, whose cuts settle it far sooner. */
    static void run(Incumbent incumbent, LpSolver.Factory solvers, boolean nativeMilp, Deadline deadline) {
        try (Relaxation relaxation = new Relaxation(incumbent.problem(), solvers, deadline)) {
            new LoopSearch(incumbent, relaxation, deadline).run(nativeMilp);
        }
    }

    /** Only the first step: a bound, and most often a plan. */
    static void start(Incumbent incumbent, LpSolver.Factory solvers, Deadline deadline) {
        try (Relaxation relaxation = new Relaxation(incumbent.problem(), solvers, deadline)) {
            new LoopSearch(incumbent, relaxation, deadline).expand(new Node(Positions.root(incumbent.problem()), 0));
        }
    }

    private void run(boolean nativeMilp) {
        expand(new Node(Positions.root(problem), 0));
        trials.improve();
        while (!open.isEmpty() && goesOn()) {
            expand(open.pop());
        }
        while (!burning.isEmpty() && goesOn()) {
            Node node = burning.remove();
            double bound = node.bound();
            if (bound < incumbent.cutoff()) {
                bound = nativeMilp
                        ? PlainMilp.runOn(node.positions().nearest(), incumbent, deadline)
                        : BurnSearch.run(node.positions(), incumbent, relaxation, Integer.MAX_VALUE, deadline)
                                .bound();
            }
            settled = Math.min(settled, Math.max(node.bound(), bound));
            publishBound();
        }
        trials.dropNeedlessOperations();
    }

    private boolean goesOn() {
        return !incumbent.isProved() && !deadline.getAsBoolean();
    }

    private void publishBound() {
        incumbent.raiseBound(Stream.concat(open.stream(), burning.stream().limit(1))
                .mapToDouble(Node::bound)
                .reduce(settled, Math::min));
    }

    private void expand(Node node) {
        Positions positions = node.positions();
        double known = positions.isRadial() ? Math.max(node.bound(), trials.bound(positions.nearest())) : node.bound();
        Relaxation.Outcome outcome = known < incumbent.cutoff()
                ? relaxation.solve(positions, Set.of(), incumbent.cutoff())
                : Relaxation.Outcome.only(known);
        double bound = Math.max(known, outcome.bound());
        outcome.plan().ifPresent(incumbent::offer);
        if (bound < incumbent.cutoff() && !positions.isRadial()) {
            branch(
                    positions,
                    bound,
                    line -> outcome.energy().isEmpty() ? 0 : outcome.energy().get(line));
        } else if (!outcome.burns().isEmpty()) {
            settleBurning(positions, bound);
        } else {
            settled = Math.min(settled, bound);
        }
        publishBound();
    }

    private void branch(Positions positions, double bound, IntToDoubleFunction energy) {
        BitSet tree = positions.heaviest(energy);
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
            open.push(new Node(positions.with(loop.get(i), loop.subList(0, i)), bound));
        }
        if (incumbent.best().isEmpty()) {
            publishBound();
            trials.attempt(tree);
        }
    }

    private void settleBurning(Positions radial, double bound) {
        trials.attempt(radial.nearest());
        BurnSearch.Result result = BurnSearch.run(radial, incumbent, relaxation, QUICK_BURN_NODES, deadline);
        if (result.finished()) {
            settled = Math.min(settled, Math.max(bound, result.bound()));
        } else {
            burning.add(new Node(radial, Math.max(bound, result.bound())));
        }
    }
}

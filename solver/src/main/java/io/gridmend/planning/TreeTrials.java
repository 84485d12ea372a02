package io.gridmend.planning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Tries radial topologies for a better plan, and remembers each one's bound so that none is solved twice for nothing. */
final class TreeTrials {
    private final Incumbent incumbent;
    private final Subproblem problem;
    private final Relaxation relaxation;
    private final BooleanSupplier stopped;
    private final Map<BitSet, Double> bounds = new HashMap<>();
    private final Set<BitSet> finished = new HashSet<>();

    TreeTrials(Incumbent incumbent, Relaxation relaxation, BooleanSupplier stopped) {
        this.incumbent = incumbent;
        this.problem = incumbent.problem();
        this.relaxation = relaxation;
        this.stopped = stopped;
    }

    /** What is proved of a topology: 0 if it hasn't been tried. */
    double bound(BitSet closed) {
        return bounds.getOrDefault(closed, 0.0);
    }

    /** Returns whether the topology gave the new best plan. */
    boolean attempt(BitSet closed) {
        double toBeat = incumbent.toBeat(closed);
        if (bound(closed) >= toBeat || finished.contains(closed)) {
            return false;
        }
        Positions positions = Positions.radial(problem, closed);
        Relaxation.Outcome outcome = relaxation.solve(positions, Set.of(), toBeat);
        bounds.merge(closed, outcome.bound(), Math::max);
        if (outcome.bound() < toBeat) {
            finished.add(closed);
        }
        // A battery that burns is held to its net direction, until none does.
        Set<Relaxation.Idle> idle = new HashSet<>();
        while (idle.addAll(outcome.burns())) {
            outcome = relaxation.solve(positions, idle, toBeat);
        }
        return outcome.plan().filter(incumbent::offer).isPresent();
    }

    /** Branch exchange: moves an open point to the next switch along its loop, for as long as that pays. */
    void improve() {
        boolean improved = true;
        while (improved && !incumbent.isProved()) {
            improved = false;
            for (int line : openLines()) {
                improved |= slide(line, true) || slide(line, false);
            }
        }
    }

    /** The tie-break on switches: takes back every pair of operations that gains nothing. */
    void dropNeedlessOperations() {
        BitSet nearest = Positions.root(problem).nearest();
        boolean dropped = incumbent.best().isPresent();
        while (dropped && problem.operations(best()) > problem.operations(nearest) && !stopped.getAsBoolean()) {
            dropped = attempt(nearest) || takeBackOnePair();
        }
    }

    private boolean takeBackOnePair() {
        BitSet closed = best();
        Forest forest = new Forest(problem, closed);
        return openLines().stream()
                .filter(problem::wasClosed)
                .anyMatch(opened -> forest.loopOf(opened).stream()
                        .filter(line -> problem.isFree(line) && !problem.wasClosed(line))
                        .anyMatch(line -> attempt(exchanged(closed, opened, line))));
    }

    private boolean slide(int openLine, boolean forward) {
        BitSet closed = best();
        if (closed.get(openLine)) {
            return false;
        }
        List<Integer> loop = new ArrayList<>(new Forest(problem, closed).loopOf(openLine));
        loop.removeIf(line -> !problem.isFree(line));
        if (!forward) {
            Collections.reverse(loop);
        }
        int moves = 0;
        while (moves < loop.size() && !incumbent.isProved() && attempt(exchanged(closed, openLine, loop.get(moves)))) {
            moves++;
        }
        return moves > 0;
    }

    private BitSet best() {
        return incumbent.best().orElseThrow().closed();
    }

    private List<Integer> openLines() {
        return incumbent
                .best()
                .map(plan -> IntStream.range(0, problem.lines())
                        .filter(line -> !plan.closed().get(line))
                        .boxed()
                        .toList())
                .orElse(List.of());
    }

    private static BitSet exchanged(BitSet closed, int toClose, int toOpen) {
        BitSet next = (BitSet) closed.clone();
        next.set(toClose);
        next.clear(toOpen);
        return next;
    }
}

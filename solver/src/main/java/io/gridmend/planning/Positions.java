package io.gridmend.planning;

import io.gridmend.topology.LineState;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A partial choice of a region's switches, with what radiality then forces: a line that would close a loop or join two
 * leads is open, and a bridge is closed. So each undecided line is open in some radial topology and closed in another.
 */
final class Positions {
    private final Subproblem problem;
    private final BitSet closed;
    private final BitSet undecided;

    private Positions(Subproblem problem, BitSet closed, BitSet undecided) {
        this.problem = problem;
        this.closed = closed;
        this.undecided = undecided;
    }

    /** Nothing chosen yet. */
    static Positions root(Subproblem problem) {
        BitSet closed = new BitSet();
        BitSet free = new BitSet();
        IntStream.range(0, problem.lines()).forEach(l -> (problem.isFree(l) ? free : closed).set(l));
        return new Positions(problem, closed, free).propagated();
    }

    /** Everything chosen: these closed lines must be radial. */
    static Positions radial(Subproblem problem, BitSet closed) {
        return new Positions(problem, closed, new BitSet());
    }

    LineState of(int line) {
        if (undecided.get(line)) {
            return LineState.FREE;
        }
        return closed.get(line) ? LineState.CLOSED : LineState.OPEN;
    }

    boolean isRadial() {
        return undecided.isEmpty();
    }

    IntStream undecided() {
        return undecided.stream();
    }

    /** Opens one line of a loop of undecided lines, and closes some others of it. */
    Positions with(int opened, List<Integer> alsoClosed) {
        Positions next = new Positions(problem, (BitSet) closed.clone(), (BitSet) undecided.clone());
        next.undecided.clear(opened);
        for (int line : alsoClosed) {
            next.undecided.clear(line);
            next.closed.set(line);
        }
        return next.propagated();
    }

    /** The closed lines of the radial topology with the most weight, and of those with the fewest operations. */
    BitSet heaviest(IntToDoubleFunction weight) {
        int[] zone = zones();
        BitSet tree = (BitSet) closed.clone();
        undecided.stream()
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(line -> -weight.applyAsDouble(line))
                        .thenComparing(line -> !problem.wasClosed(line)))
                .forEach(line -> tree.set(line, join(zone, problem.from(line), problem.to(line))));
        return tree;
    }

    /** The closed lines of the radial topology with the fewest operations. */
    BitSet nearest() {
        return heaviest(line -> 0);
    }

    private Positions propagated() {
        int[] zone = zones();
        Arrays.stream(undecided.stream().toArray())
                .filter(line -> find(zone, problem.from(line)) == find(zone, problem.to(line)))
                .forEach(undecided::clear);
        BitSet onLoop = new BitSet();
        BitSet tree = nearest();
        Forest forest = new Forest(problem, tree);
        undecided.stream().filter(line -> !tree.get(line)).forEach(line -> {
            onLoop.set(line);
            forest.loopOf(line).forEach(onLoop::set);
        });
        undecided.stream().filter(line -> !onLoop.get(line)).forEach(closed::set);
        undecided.and(onLoop);
        return this;
    }

    /** Union-find over the buses: joined by closed lines, with all the leads as one. */
    private int[] zones() {
        int[] zone = IntStream.range(0, problem.buses()).toArray();
        int[] leads = IntStream.range(0, zone.length).filter(problem::isLead).toArray();
        Arrays.stream(leads).forEach(lead -> join(zone, lead, leads[0]));
        closed.stream().forEach(line -> join(zone, problem.from(line), problem.to(line)));
        return zone;
    }

    private static boolean join(int[] zone, int a, int b) {
        int rootA = find(zone, a);
        int rootB = find(zone, b);
        zone[rootA] = rootB;
        return rootA != rootB;
    }

    private static int find(int[] zone, int bus) {
        int at = bus;
        while (zone[at] != at) {
            zone[at] = zone[zone[at]];
            at = zone[at];
        }
        return at;
    }
}

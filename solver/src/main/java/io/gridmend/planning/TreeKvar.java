package io.gridmend.planning;

import io.gridmend.network.Capacitor;
import io.gridmend.network.Grid;
import io.gridmend.network.Line;
import io.gridmend.network.Load;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Given a step's kW on a radial network, finds the kvar with the least total flow that balance and ratings allow, and
 * the voltages that follow. It needs no solver, and where those voltages are within limits it settles the step.
 *
 * <p>The least flow in a subtree is a convex function of the kvar that it sends up, held as slices of its units' ranges,
 * cheapest first. A line adds the absolute value of what it carries, which tilts the slices on either side of zero.
 */
final class TreeKvar {
    /** A unit's own kvar weighs less than any flow: it only keeps units at one bus from opposing each other. */
    static final double UNIT_WEIGHT = 1.0 / 1024;

    private static final double KVAR_TOLERANCE = 1e-6;
    private static final double PU_TOLERANCE = 1e-9;
    private static final int MOST_ROUNDS = 30;

    private record Slice(int device, double kvar, double slope) {}

    private final Subproblem problem;
    private final Forest forest;
    private final double[] charging;
    private final boolean hasCapacitors;

    TreeKvar(Subproblem problem, BitSet closed) {
        this.problem = problem;
        forest = new Forest(problem, closed);
        charging = new double[problem.buses()];
        closed.stream().forEach(l -> {
            charging[problem.from(l)] += problem.line(l).chargingKvar() / 2;
            charging[problem.to(l)] += problem.line(l).chargingKvar() / 2;
        });
        hasCapacitors = problem.region().devices().stream().anyMatch(Capacitor.class::isInstance);
    }

    /** Completes a state that has its kW and its loads' kvar. Returns whether the result keeps every rule. */
    boolean complete(StepState state, int t) {
        Arrays.fill(state.voltagePu, 1);
        // Capacitors' kvar depends on the voltage, weakly: repeat until the two agree.
        for (int round = 0; round < MOST_ROUNDS; round++) {
            if (!share(state, t)) {
                return false;
            }
            if (updateVoltages(state) < PU_TOLERANCE || !hasCapacitors) {
                return IntStream.range(0, problem.buses())
                        .allMatch(b -> state.voltagePu[b] >= problem.leastVoltage(b) - PU_TOLERANCE
                                && state.voltagePu[b] <= problem.mostVoltage(b) + PU_TOLERANCE);
            }
        }
        return false;
    }

    private boolean share(StepState state, int t) {
        List<List<Slice>> slices = Stream.<List<Slice>>generate(ArrayList::new)
                .limit(problem.buses())
                .toList();
        for (int d = 0; d < problem.devices(); d++) {
            if (problem.device(d) instanceof Capacitor capacitor) {
                state.deviceKvar[d] = capacitor.kvar() * (2 * state.voltagePu[problem.busOf(d)] - 1);
            } else if (!(problem.device(d) instanceof Load)) {
                double most = problem.device(d) instanceof Grid ? problem.mostFlowKvar(t) : problem.adjustableKvar(d);
                state.deviceKvar[d] = -most;
                if (most > 0) {
                    slices.get(problem.busOf(d)).add(new Slice(d, most, -UNIT_WEIGHT));
                    slices.get(problem.busOf(d)).add(new Slice(d, most, UNIT_WEIGHT));
                }
            }
        }
        double[] sentUp = injections(state);
        Arrays.setAll(sentUp, b -> sentUp[b] - problem.lossKvar(b, t));
        for (int place = problem.buses() - 1; place >= 0; place--) {
            int bus = forest.busAt(place);
            int line = forest.lineAbove(bus);
            double room = line < 0 ? 0 : RatingRules.kvarRoom(problem.line(line), state.lineKw[line]);
            List<Slice> above = line < 0 ? new ArrayList<>() : slices.get(forest.busAbove(bus));
            double least = passUp(slices.get(bus), sentUp[bus], room, above, state);
            if (Math.abs(least) > room + KVAR_TOLERANCE) {
                return false;
            }
            if (line >= 0) {
                sentUp[forest.busAbove(bus)] += least;
            }
        }
        updateFlows(state);
        return true;
    }

    /**
     * Uses up the slices that it takes to reach {@code -room}, hands on those from there to {@code room}, and drops the
     * rest. Returns the least that the subtree then sends up.
     */
    private static double passUp(List<Slice> slices, double start, double room, List<Slice> above, StepState state) {
        slices.sort(Comparator.comparingDouble(Slice::slope));
        double least = start;
        double from = start;
        for (Slice slice : slices) {
            double to = from + slice.kvar();
            double forced = Math.max(0, Math.min(to, -room) - from);
            state.deviceKvar[slice.device()] += forced;
            least += forced;
            double inward = Math.min(to, 0) - Math.max(from, -room);
            double outward = Math.min(to, room) - Math.max(from, 0);
            if (inward > 0) {
                above.add(new Slice(slice.device(), inward, slice.slope() - 1));
            }
            if (outward > 0) {
                above.add(new Slice(slice.device(), outward, slice.slope() + 1));
            }
            from = to;
        }
        return least;
    }

    private double[] injections(StepState state) {
        double[] kvar = charging.clone();
        for (int d = 0; d < problem.devices(); d++) {
            kvar[problem.busOf(d)] += problem.device(d) instanceof Load ? -state.deviceKvar[d] : state.deviceKvar[d];
        }
        return kvar;
    }

    private void updateFlows(StepState state) {
        double[] sentUp = injections(state);
        for (int place = problem.buses() - 1; place >= 0; place--) {
            int bus = forest.busAt(place);
            int line = forest.lineAbove(bus);
            if (line >= 0) {
                state.lineKvar[line] = problem.from(line) == bus ? sentUp[bus] : -sentUp[bus];
                sentUp[forest.busAbove(bus)] += sentUp[bus];
            }
        }
    }

    /** Returns the largest change. */
    private double updateVoltages(StepState state) {
        double change = 0;
        for (int place = 0; place < problem.buses(); place++) {
            int bus = forest.busAt(place);
            int l = forest.lineAbove(bus);
            double voltage = problem.leastVoltage(bus);
            if (l >= 0) {
                Line line = problem.line(l);
                double drop =
                        (line.rOhm() * state.lineKw[l] + line.xOhm() * state.lineKvar[l]) * problem.dropPerOhmKw(l);
                double above = state.voltagePu[forest.busAbove(bus)];
                voltage = problem.to(l) == bus ? line.ratio() * (above - drop) : above / line.ratio() + drop;
            }
            change = Math.max(change, Math.abs(voltage - state.voltagePu[bus]));
            state.voltagePu[bus] = voltage;
        }
        return change;
    }
}

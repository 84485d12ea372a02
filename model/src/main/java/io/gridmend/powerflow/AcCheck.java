package io.gridmend.powerflow;

import io.gridmend.network.Bus;
import io.gridmend.network.Device;
import io.gridmend.network.Line;
import io.gridmend.network.Load;
import io.gridmend.network.Pv;
import io.gridmend.network.Source;
import io.gridmend.plan.Feedback;
import io.gridmend.plan.Solution;
import io.gridmend.plan.Window;
import io.gridmend.study.Case;
import io.gridmend.study.Event;
import io.gridmend.study.InvalidInputException;
import io.gridmend.study.Scenario;
import io.gridmend.study.Series;
import io.gridmend.topology.LiveState;
import io.gridmend.topology.Topology;
import io.gridmend.topology.Tree;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs the full AC power flow of every island, in which the lead takes up the losses that a plan leaves out. */
public final class AcCheck {
    private final Event event;
    private final int steps;
    private final AcLimits limits;
    private final Map<String, double[]> voltages = new HashMap<>();
    private final Map<String, double[][]> leadExtra = new LinkedHashMap<>();
    private final Map<Source, List<Integer>> diverged = new LinkedHashMap<>();
    private final DoubleSummaryStatistics liveVoltages = new DoubleSummaryStatistics();
    private double lossKw;
    private double mostLoading;

    private AcCheck(Event event, int steps) {
        this.event = event;
        this.steps = steps;
        limits = new AcLimits(event);
        event.network().buses().forEach(bus -> voltages.put(bus.id(), new double[steps]));
    }

    /** Checks every step of a solution that has passed the audit. */
    public static AcResult of(Event event, Solution solution) {
        AcCheck check = new AcCheck(event, event.horizon().steps());
        Topology topology = Topology.of(event);
        for (Window window : solution.windows()) {
            for (Tree tree : Tree.of(event, topology.islands(window.closedLines()), window.closedLines())) {
                Sweep sweep = new Sweep(tree);
                IntStream.range(window.firstStep(), window.endStep())
                        .forEach(step -> check.planned(tree, sweep, solution, step));
            }
        }
        double error = event.network().buses().stream()
                .flatMapToDouble(bus -> {
                    Series linear = solution.schedule().voltagePu(bus);
                    return IntStream.range(0, check.steps)
                            .mapToDouble(step -> Math.abs(check.voltagesOf(bus)[step] - linear.at(step)));
                })
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
        return check.result(error);
    }

    /**
     * Checks the first step of a case as it normally stands: all load served, PV at its available power, and turbines and
     * batteries idle unless they lead.
     *
     * @throws InvalidInputException if the normal positions are not radial
     */
    public static AcResult ofNormal(Case subject) {
        Set<String> all = subject.network().lines().stream().map(Line::id).collect(Collectors.toSet());
        Event event = Event.of(subject, Scenario.BASE.withUnavailableSwitches(all));
        Topology topology;
        try {
            topology = Topology.of(event);
        } catch (InvalidInputException loops) {
            throw new InvalidInputException(loops.faults().stream()
                    .map(fault ->
                            "the flow needs radial normal positions, with a line of each loop normallyOpen; as they stand, "
                                    + fault)
                    .toList());
        }
        Set<String> closed = LiveState.normal(event).closedLines();
        AcCheck check = new AcCheck(event, 1);
        for (Tree tree : Tree.of(event, topology.islands(closed), closed)) {
            check.solve(tree, new Sweep(tree), 0, device -> {
                if (device instanceof Load load) {
                    return new Complex(event.demandKw(load, 0), event.demandKvar(load, 0));
                }
                return device instanceof Pv pv ? new Complex(event.availableKw(pv, 0), 0) : Complex.ZERO;
            });
        }
        return check.result(Double.NaN);
    }

    private void planned(Tree tree, Sweep sweep, Solution solution, int step) {
        Function<Device, Complex> powerOf = device -> new Complex(
                solution.schedule().kw(device).at(step),
                solution.schedule().kvar(device).at(step));
        Source lead = tree.lead();
        Complex planned = powerOf.apply(lead);
        Complex given = solve(tree, sweep, step, powerOf) ? sweep.leadPower() : planned;
        limits.follow(lead, step, given.re());
        double[][] extra = leadExtra.computeIfAbsent(lead.bus(), bus -> new double[2][steps]);
        extra[0][step] = given.re() - planned.re() + solution.feedback().lossKw(lead.bus(), step);
        extra[1][step] = given.im() - planned.im() + solution.feedback().lossKvar(lead.bus(), step);
    }

    private boolean solve(Tree tree, Sweep sweep, int step, Function<Device, Complex> powerOf) {
        if (!sweep.solve(powerOf)) {
            diverged.computeIfAbsent(tree.lead(), lead -> new ArrayList<>()).add(step);
            IntStream.range(0, tree.size()).forEach(place -> voltagesOf(tree.bus(place))[step] = Double.NaN);
            return false;
        }
        lossKw += sweep.lossKw();
        limits.power(tree.lead(), step, sweep.leadPower());
        for (int place = 0; place < tree.size(); place++) {
            voltagesOf(tree.bus(place))[step] = sweep.voltagePu(place);
            liveVoltages.accept(sweep.voltagePu(place));
            if (place > 0) {
                limits.voltage(tree.bus(place), step, sweep.voltagePu(place));
                limits.rating(tree.lineAbove(place), step, sweep.lineKva(place));
                mostLoading = Math.max(
                        mostLoading,
                        sweep.lineKva(place) / tree.lineAbove(place).ratingKva());
            }
        }
        return true;
    }

    private double[] voltagesOf(Bus bus) {
        return Objects.requireNonNull(voltages.get(bus.id()));
    }

    private AcResult result(double voltageError) {
        List<String> failures = new ArrayList<>();
        diverged.forEach((lead, at) -> failures.add(
                "At " + event.timeOf(at.get(0)) + (at.size() == 1 ? "" : " (the first of " + at.size() + " steps)")
                        + " the AC flow of the island led by " + lead.id()
                        + " did not converge: its lines may be unable to carry this load at all."));
        Map<String, Series> series = new HashMap<>();
        voltages.forEach((bus, values) -> series.put(bus, Series.of(values)));
        Map<String, Feedback.Loss> extra = new LinkedHashMap<>();
        leadExtra.forEach(
                (bus, values) -> extra.put(bus, new Feedback.Loss(Series.of(values[0]), Series.of(values[1]))));
        boolean none = liveVoltages.getCount() == 0;
        double loss = none && !failures.isEmpty() ? Double.NaN : lossKw;
        return new AcResult(
                failures,
                loss / steps,
                loss * event.horizon().stepHours(),
                none ? Double.NaN : liveVoltages.getMin(),
                none ? Double.NaN : liveVoltages.getMax(),
                voltageError,
                Double.isNaN(loss) ? Double.NaN : 100 * mostLoading,
                limits.violations(),
                series,
                extra);
    }
}

package io.gridmend.reasons;

import io.gridmend.network.Battery;
import io.gridmend.network.Capacitor;
import io.gridmend.network.Device;
import io.gridmend.network.Grid;
import io.gridmend.network.Pv;
import io.gridmend.network.Turbine;
import io.gridmend.plan.Feedback;
import io.gridmend.plan.Limit;
import io.gridmend.plan.Schedule;
import io.gridmend.plan.Solution;
import io.gridmend.plan.Window;
import io.gridmend.study.Event;
import io.gridmend.study.Series;
import io.gridmend.topology.Topology;
import io.gridmend.topology.Tree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** What each source of an island could still give in one window of a plan, and at what price. */
final class Reserves {
    static final double KW = 1e-3;
    private static final double SOC = 1e-6;

    private final Event event;
    private final Schedule schedule;
    private final Window window;
    private final Tree tree;
    private final Feedback feedback;

    /** For each battery, the last step at which it is on its floor; a kWh more before then would take it under. */
    private final Map<Battery, Integer> lastEmpty = new HashMap<>();

    /** The same for the bottom of the fairness band. */
    private final Map<Battery, Integer> lastAtBandEdge = new HashMap<>();

    Reserves(Event event, Topology topology, Solution solution, Window window, Tree tree) {
        this.event = event;
        this.schedule = solution.schedule();
        this.window = window;
        this.tree = tree;
        feedback = solution.feedback();
        List<Battery> peers = batteries(topology.regions().stream()
                .filter(region -> region.leads().contains(tree.lead()))
                .findFirst()
                .orElseThrow()
                .devices());
        double band = Math.max(
                event.scenario().socFairness().orElse(Double.POSITIVE_INFINITY), spread(peers, window.firstStep() - 1));
        for (Battery battery : batteries(tree.devices())) {
            double floor = Math.min(
                    battery.minSoc() + feedback.margin(Limit.MIN_SOC, battery.id()),
                    soc(battery, window.firstStep() - 1));
            for (int step = window.firstStep(); step < window.endStep(); step++) {
                int at = step;
                if (soc(battery, step) < floor + SOC) {
                    lastEmpty.put(battery, step);
                } else if (band < 1
                        && peers.stream()
                                .anyMatch(peer ->
                                        !peer.equals(battery) && soc(peer, at) - soc(battery, at) > band - SOC)) {
                    lastAtBandEdge.put(battery, step);
                }
            }
        }
    }

    Feedback feedback() {
        return feedback;
    }

    /** What one more kWh from this device would cost; empty if it has none to give. */
    OptionalDouble price(Device device, int step) {
        double kw = device instanceof Capacitor ? 0 : schedule.kw(device).at(step);
        double above = kw + KW + feedback.margin(Limit.MAX_KW, device.id());
        if (device instanceof Grid grid && above < grid.maxImportKw()) {
            return OptionalDouble.of(kw < -KW ? 0 : grid.pricePerKwh());
        } else if (device instanceof Turbine turbine && above < turbine.maxKw() && canRampUp(turbine, step)) {
            return OptionalDouble.of(turbine.costPerKwh());
        } else if (device instanceof Pv pv && above < event.availableKw(pv, step)) {
            return OptionalDouble.of(-event.costs().curtailmentPerKwh());
        } else if (device instanceof Battery battery
                && above < battery.maxDischargeKw()
                && !until(lastEmpty, battery, step)
                && !until(lastAtBandEdge, battery, step)) {
            return OptionalDouble.of(event.costs().degradationPerKwh()
                    * (kw < -KW ? -battery.chargeEfficiency() : 1 / battery.dischargeEfficiency()));
        }
        return OptionalDouble.empty();
    }

    /** Whether this device could give more kvar, or with a negative sign take more. */
    boolean hasKvar(Device device, int step, double sign) {
        double most = 0;
        if (device instanceof Turbine turbine) {
            most = turbine.maxKvar();
        } else if (device instanceof Battery battery) {
            most = battery.maxKvar();
        } else if (device instanceof Pv pv) {
            most = pv.maxKvar();
        }
        return device instanceof Grid
                || (most > 0
                        && sign * schedule.kvar(device).at(step) + KW
                                < most - feedback.margin(Limit.KVAR, device.id()));
    }

    /** For a step at which no source has anything to give. */
    Reason whyNone(int step) {
        List<Battery> batteries = batteries(tree.devices()).stream()
                .filter(battery -> schedule.kw(battery).at(step) + KW + feedback.margin(Limit.MAX_KW, battery.id())
                        < battery.maxDischargeKw())
                .toList();
        String island = " in the island led by " + tree.lead().id() + ": ";
        if (batteries.stream().anyMatch(battery -> !until(lastEmpty, battery, step))) {
            return new Reason(
                    Reason.Cause.ENERGY,
                    "Too little energy" + island
                            + "SOC fairness holds back the charge that is left, and no other source has any to spare.");
        }
        if (!batteries.isEmpty()) {
            return new Reason(
                    Reason.Cause.ENERGY,
                    "Too little energy" + island
                            + "the plan uses its batteries down to their reserve, and no other source has any to spare.");
        }
        return new Reason(
                Reason.Cause.POWER,
                "Too little power" + island + "every source is at its limit of output or of ramping.");
    }

    private boolean canRampUp(Turbine turbine, int step) {
        Series kw = schedule.kw(turbine);
        double hours = event.horizon().stepHours();
        double slack = KW + feedback.margin(Limit.RAMP, turbine.id());
        double rise = step == 0
                ? kw.at(0) - turbine.initialKw().orElse(Double.POSITIVE_INFINITY)
                : kw.at(step) - kw.at(step - 1);
        double fall = step + 1 < window.endStep() ? kw.at(step) - kw.at(step + 1) : Double.NEGATIVE_INFINITY;
        return rise + slack < turbine.rampUpKwPerHour() * hours && fall + slack < turbine.rampDownKwPerHour() * hours;
    }

    private static boolean until(Map<Battery, Integer> lastStep, Battery battery, int step) {
        return step <= lastStep.getOrDefault(battery, -1);
    }

    private double spread(List<Battery> peers, int step) {
        var socs = peers.stream().mapToDouble(peer -> soc(peer, step)).summaryStatistics();
        return socs.getMax() - socs.getMin();
    }

    private double soc(Battery battery, int step) {
        return step < 0 ? event.initialSoc(battery) : schedule.soc(battery).at(step);
    }

    private static List<Battery> batteries(List<Device> devices) {
        return devices.stream()
                .filter(Battery.class::isInstance)
                .map(Battery.class::cast)
                .toList();
    }
}

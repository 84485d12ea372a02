package io.gridmend.reasons;

import io.gridmend.network.Device;
import io.gridmend.network.Line;
import io.gridmend.network.Load;
import io.gridmend.plan.Limit;
import io.gridmend.plan.Quantity;
import io.gridmend.plan.Schedule;
import io.gridmend.study.Case;
import io.gridmend.study.Event;
import io.gridmend.study.Numbers;
import io.gridmend.topology.Tree;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds what keeps one more kW from a live load at one step, by following it from each source that has some to spare:
 * what it would cost on the way, and which limit that the plan already stands on it would cross.
 */
final class Bottlenecks {
    private static final double PU = 1e-6;
    private static final double TINY = 1e-12;

    private record Offer(Device source, double price) {}

    private final Event event;
    private final Schedule schedule;
    private final Tree tree;
    private final Reserves reserves;
    private final int step;

    Bottlenecks(Event event, Schedule schedule, Tree tree, Reserves reserves, int step) {
        this.event = event;
        this.schedule = schedule;
        this.tree = tree;
        this.reserves = reserves;
        this.step = step;
    }

    Reason why(Load load) {
        List<Offer> offers = tree.devices().stream()
                .flatMap(source -> reserves.price(source, step).stream()
                        .mapToObj(price -> new Offer(source, price + flowPrice(route(source, load, 1)))))
                .sorted(Comparator.comparingDouble(Offer::price))
                .toList();
        if (offers.isEmpty()) {
            return reserves.whyNone(step);
        }
        double shedPrice = event.costs().shedPerKwh(load);
        List<Device> worthwhile = offers.stream()
                .filter(offer -> offer.price() < shedPrice - 1e-9)
                .map(Offer::source)
                .toList();
        if (worthwhile.isEmpty()) {
            return new Reason(
                    Reason.Cause.COST,
                    "Serving it costs no less than shedding it, at " + Numbers.plain(shedPrice)
                            + " a kWh: the cheapest source with any to spare is "
                            + offers.get(0).source().id() + ".");
        }
        double kvarPerKw = load.kvar() / load.kw();
        List<Device> kvarSources = tree.devices().stream()
                .filter(unit -> reserves.hasKvar(unit, step, Math.signum(kvarPerKw)))
                .toList();
        if (kvarPerKw != 0 && kvarSources.isEmpty()) {
            return new Reason(
                    Reason.Cause.POWER,
                    "Too little reactive power in the island led by "
                            + tree.lead().id() + ": every unit is at its kvar limit.");
        }
        double[] kvar = kvarPerKw == 0
                ? new double[tree.size()]
                : kvarSources.stream()
                        .map(unit -> route(unit, load, kvarPerKw))
                        .min(Comparator.comparingLong(route ->
                                Arrays.stream(route).filter(flow -> flow != 0).count()))
                        .orElseThrow();
        List<Optional<Reason>> obstacles = worthwhile.stream()
                .map(source -> route(source, load, 1))
                .map(kw -> rating(kw, kvar).or(() -> voltage(kw, kvar)))
                .toList();
        return obstacles.stream().allMatch(Optional::isPresent)
                ? obstacles.get(0).orElseThrow()
                : new Reason(
                        Reason.Cause.UNEXPLAINED,
                        "No single limit accounts for it: several may act together, or the plan is not quite the cheapest.");
    }

    /** The change of flow, away from the lead, in the line above each place. */
    private double[] route(Device source, Load load, double amount) {
        double[] down = new double[tree.size()];
        for (int place = tree.placeOf(load.bus()); place > 0; place = tree.above(place)) {
            down[place] += amount;
        }
        for (int place = tree.placeOf(source.bus()); place > 0; place = tree.above(place)) {
            down[place] -= amount;
        }
        return down;
    }

    private double flowPrice(double[] kw) {
        return event.costs().flowPerKwh()
                * changed(kw, kw)
                        .map(place -> flowDown(Quantity.KW, place) * kw[place] < -Reserves.KW ? -1 : 1)
                        .sum();
    }

    private Optional<Reason> rating(double[] kw, double[] kvar) {
        return changed(kw, kvar)
                .filter(place -> {
                    Line line = tree.lineAbove(place);
                    double reach = (line.ratingKva() - reserves.feedback().margin(Limit.RATING, line.id()))
                                    * Math.cos(Math.PI / 12)
                            - Reserves.KW;
                    return Double.isFinite(reach)
                            && IntStream.range(0, 12)
                                    .mapToDouble(side -> (2 * side + 1) * Math.PI / 12)
                                    .anyMatch(normal -> flowDown(Quantity.KW, place) * Math.cos(normal)
                                                            + flowDown(Quantity.KVAR, place) * Math.sin(normal)
                                                    > reach
                                            && kw[place] * Math.cos(normal) + kvar[place] * Math.sin(normal) > TINY);
                })
                .mapToObj(tree::lineAbove)
                .findFirst()
                .map(line -> new Reason(
                        Reason.Cause.RATING,
                        "Line " + line.id() + " is loaded to its rating of " + Numbers.plain(line.ratingKva())
                                + " kVA."));
    }

    private Optional<Reason> voltage(double[] kw, double[] kvar) {
        Case limits = event.source();
        double[] rise = new double[tree.size()];
        for (int place = 1; place < rise.length; place++) {
            Line line = tree.lineAbove(place);
            double kv = event.network().bus(line.from()).kv();
            double drop = (line.rOhm() * kw[place] + line.xOhm() * kvar[place]) / (1000 * kv * kv);
            double above = rise[tree.above(place)];
            rise[place] = tree.pointsDown(place) ? line.ratio() * (above - drop) : above / line.ratio() - drop;
            if (Math.abs(rise[place]) > TINY) {
                double pu = schedule.voltagePu(tree.bus(place)).at(step);
                boolean low = rise[place] < 0
                        && pu < limits.minVoltagePu() + reserves.feedback().margin(Limit.MIN_VOLTAGE, "") + PU;
                boolean high = rise[place] > 0
                        && pu > limits.maxVoltagePu() - reserves.feedback().margin(Limit.MAX_VOLTAGE, "") - PU;
                if (low || high) {
                    return Optional.of(new Reason(
                            Reason.Cause.VOLTAGE,
                            "Bus " + tree.bus(place).id() + " is at its " + (low ? "lower" : "upper")
                                    + " voltage limit of "
                                    + Numbers.plain(low ? limits.minVoltagePu() : limits.maxVoltagePu()) + " pu."));
                }
            }
        }
        return Optional.empty();
    }

    private IntStream changed(double[] kw, double[] kvar) {
        return IntStream.range(1, tree.size()).filter(place -> kw[place] != 0 || kvar[place] != 0);
    }

    private double flowDown(Quantity quantity, int place) {
        return (tree.pointsDown(place) ? 1 : -1)
                * schedule.get(tree.lineAbove(place), quantity).at(step);
    }
}

package io.gridmend.plan;

import io.gridmend.network.Load;
import io.gridmend.study.Event;
import io.gridmend.study.Series;
import java.util.List;
import java.util.OptionalInt;

/**
 * How well a plan serves some loads.
 *
 * @param firstShortStep the first step at which one of them goes short
 */
public record Service(double demandKwh, double unservedKwh, OptionalInt firstShortStep) {
    /** A smaller shortfall is rounding. */
    public static final double SHORT_KW = 1e-3;

    /** The service to the critical loads, or to the interruptible ones. */
    public static Service ofClass(Event event, Solution solution, boolean critical) {
        return of(
                event,
                solution,
                event.network().devices(Load.class).stream()
                        .filter(load -> load.critical() == critical)
                        .toList());
    }

    public static Service of(Event event, Solution solution, List<Load> loads) {
        double demandKw = 0;
        double unservedKw = 0;
        int first = Integer.MAX_VALUE;
        for (Load load : loads) {
            Series served = solution.schedule().kw(load);
            for (int step = 0; step < served.size(); step++) {
                double wanted = event.demandKw(load, step);
                demandKw += wanted;
                if (wanted - served.at(step) > SHORT_KW) {
                    unservedKw += wanted - served.at(step);
                    first = Math.min(first, step);
                }
            }
        }
        double hours = event.horizon().stepHours();
        return new Service(
                demandKw * hours,
                unservedKw * hours,
                first == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(first));
    }

    /** The share of the energy that is served: 1 where there is no demand. */
    public double servedShare() {
        return demandKwh == 0 ? 1 : 1 - unservedKwh / demandKwh;
    }
}

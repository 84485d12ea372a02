package io.gridmend.plan;

import io.gridmend.study.Series;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What AC checks of earlier rounds fed back into an AC-safe plan.
 *
 * @param rounds how many times the plan was solved again
 * @param costBefore the cost of the plan with nothing fed back
 * @param losses by the ID of a lead's bus: what its island loses, drawn there as a load that can't be shed
 * @param margins how far inside some limits the plan was made to stay
 */
public record Feedback(int rounds, double costBefore, Map<String, Loss> losses, List<Margin> margins) {
    /** Nothing fed back. */
    public static final Feedback NONE = new Feedback(0, 0, Map.of(), List.of());

    /** An island's losses at each step. */
    public record Loss(Series kw, Series kvar) {}

    /**
     * One tightened limit, in the limit's own unit; a ramp's is kW a step.
     *
     * @param element the ID of a line or a lead; empty for the voltage limits, which all buses share
     */
    public record Margin(Limit limit, String element, double by) {}

    public Feedback {
        losses = Collections.unmodifiableMap(new LinkedHashMap<>(losses));
        margins = List.copyOf(margins);
    }

    public double lossKw(String busId, int step) {
        Loss loss = losses.get(busId);
        return loss == null ? 0 : loss.kw().at(step);
    }

    public double lossKvar(String busId, int step) {
        Loss loss = losses.get(busId);
        return loss == null ? 0 : loss.kvar().at(step);
    }

    public double margin(Limit limit, String element) {
        return margins.stream()
                .filter(margin -> margin.limit() == limit && margin.element().equals(element))
                .mapToDouble(Margin::by)
                .sum();
    }
}

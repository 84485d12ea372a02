package io.gridmend.plan;

import java.util.Map;

/** A plan's cost, in the money of the case's rates. The total is kept as stated, so that an audit can check it. */
public record Cost(double total, Map<CostTerm, Double> terms) {
    public Cost {
        terms = Map.copyOf(terms);
    }

    public double of(CostTerm term) {
        return terms.getOrDefault(term, 0.0);
    }
}

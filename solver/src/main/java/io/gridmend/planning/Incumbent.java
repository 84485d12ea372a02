package io.gridmend.planning;

import java.util.BitSet;
import java.util.Optional;

/** What is known of a subproblem so far: its best plan and a proved lower bound. Searches write it; anyone may read it. */
final class Incumbent {
    /** Costs this close, relative to their size, differ only by a solver's rounding. */
    private static final double TIE = 1e-7;

    private final Subproblem problem;
    private final double gap;
    private volatile Optional<Dispatch> best = Optional.empty();
    private volatile double bound;

    Incumbent(Subproblem problem, double gap) {
        this.problem = problem;
        this.gap = gap;
    }

    Subproblem problem() {
        return problem;
    }

    double gap() {
        return gap;
    }

    Optional<Dispatch> best() {
        return best;
    }

    /** No plan costs less. It is infinite once it is proved that there is no plan. */
    double bound() {
        return bound;
    }

    synchronized void raiseBound(double proved) {
        bound = Math.max(bound, proved);
    }

    /** Keeps a plan that is cheaper, or as cheap with fewer operations. Returns whether it did. */
    synchronized boolean offer(Dispatch plan) {
        boolean better = plan.cost() < toBeat(plan.closed());
        if (better) {
            best = Optional.of(plan);
        }
        return better;
    }

    /** For a tie-break on the best topology: keeps a plan that costs no more. */
    synchronized void preferIfAsCheap(Dispatch plan) {
        if (best.filter(held -> plan.cost() <= held.cost() + tie(held) / 10).isPresent()) {
            best = Optional.of(plan);
        }
    }

    /** What a plan with these closed lines must cost less than, to be kept. */
    double toBeat(BitSet closed) {
        return best.map(held -> {
                    double tie = tie(held);
                    return held.cost() + (problem.operations(closed) < problem.operations(held.closed()) ? tie : -tie);
                })
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Whatever has a bound this high needn't be searched. A little of the gap is kept back for rounding and ties. */
    double cutoff() {
        return best.map(held -> held.cost() - Math.max(0.98 * gap * held.cost(), tie(held)))
                .orElse(Double.POSITIVE_INFINITY);
    }

    boolean isProved() {
        return bound >= cutoff();
    }

    /** How much more a plan costs than the bound; 0 if that is only rounding. */
    double slack(Dispatch plan) {
        double slack = plan.cost() - bound;
        if (slack < -100 * tie(plan) - 1e-4) {
            throw new IllegalStateException(
                    "The solver contradicted itself: a plan costs " + plan.cost() + ", under its bound of " + bound);
        }
        return slack <= 4 * tie(plan) ? 0 : slack;
    }

    private static double tie(Dispatch plan) {
        return TIE * Math.max(plan.cost(), 0.01);
    }
}

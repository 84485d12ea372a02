package io.gridmend.planning;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridmend.plan.Feedback;
import io.gridmend.plan.Plan;
import io.gridmend.plan.Status;
import io.gridmend.study.Event;

/** Ways to solve that only tests and the benchmark ask for. */
final class Methods {
    /** The plain MILP with no help from the search: no first plan, and no tie-break on switches or on time. */
    static final Method PLAIN = new Method("plain", NativeLp::new, PlainMilp::run);

    private Methods() {}

    static Plan plan(Event event, Method method) {
        return plan(event, method, SolveOptions.DEFAULT);
    }

    static Plan plan(Event event, Method method, SolveOptions options) {
        return new Run(event, options, SolveListener.NONE, () -> method, Feedback.NONE).solve();
    }

    /** Infinite where it is proved that there is no plan. Anything unproved fails the test. */
    static double provedCost(Plan plan) {
        assertThat(plan.status()).as("%s: %s", plan.engine(), plan.message()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        return plan.solution().map(solution -> solution.cost().total()).orElse(Double.POSITIVE_INFINITY);
    }
}

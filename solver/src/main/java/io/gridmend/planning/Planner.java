package io.gridmend.planning;

import io.gridmend.plan.Plan;
import io.gridmend.study.Event;

/** From an event to a plan. Any number of threads may plan at once. */
public final class Planner {
    private Planner() {}

    /** Plans with the default options. */
    public static Plan plan(Event event) {
        return plan(event, SolveOptions.DEFAULT, SolveListener.NONE);
    }

    /**
     * Finds the cheapest plan, or says why there is none. A plan that is returned or reported has passed the audit.
     *
     * @throws InvalidInputException if no switching can make the network radial, or the engine isn't available
     * @throws IllegalStateException if the solver fails, or its plan fails the audit
     */
    public static Plan plan(Event event, SolveOptions options, SolveListener listener) {
        return new Run(
                        event,
                        options,
                        listener,
                        () -> Method.of(options.engine(), OrToolsModel::loadFailure, listener::onNotice))
                .solve();
    }

    /** Loads the native library now, so that the first plan needn't wait for it. */
    public static void warmUp() {
        Method.of(Engine.AUTO, OrToolsModel::loadFailure, notice -> {});
    }
}

package io.gridmend.planning;

import io.gridmend.network.Element;
import io.gridmend.plan.Feedback;
import io.gridmend.plan.Plan;
import io.gridmend.study.Event;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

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
        return new Run(event, options, listener, method(options, listener), Feedback.NONE).solve();
    }

    /**
     * Plans, then plans again with losses and tighter limits until the AC check passes. Where a few rounds don't get
     * there, the plan's message says so. Its status and gap are those of the last round, under the tighter limits.
     */
    public static Plan planAcSafe(Event event, SolveOptions options, SolveListener listener) {
        Method method = method(options, listener).get();
        return AcSafe.plan(event, options, listener, () -> method);
    }

    /**
     * For an infeasible event: the elements at fault. With them out of service too, it was solved and has a plan. Empty
     * if no such set was found in time.
     */
    public static List<Element> remedy(Event event, SolveOptions options, BooleanSupplier cancelled) {
        return Infeasibility.remedy(event, options, cancelled, method(options, SolveListener.NONE));
    }

    private static Supplier<Method> method(SolveOptions options, SolveListener listener) {
        return () -> Method.of(options.engine(), OrToolsModel::loadFailure, listener::onNotice);
    }

    /** Loads the native library now, so that the first plan needn't wait for it. */
    public static void warmUp() {
        Method.of(Engine.AUTO, OrToolsModel::loadFailure, notice -> {});
    }
}

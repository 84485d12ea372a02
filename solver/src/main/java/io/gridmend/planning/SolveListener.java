package io.gridmend.planning;

import io.gridmend.plan.Plan;
import java.util.function.BooleanSupplier;

/** Follows a run, and may stop it. Its methods are called on the thread that called the planner. */
public interface SolveListener {
    /** Hears nothing and never cancels. */
    SolveListener NONE = new SolveListener() {};

    /** Hears nothing, and cancels once the condition holds. */
    static SolveListener cancelledWhen(BooleanSupplier cancelled) {
        return new SolveListener() {
            @Override
            public boolean isCancelled() {
                return cancelled.getAsBoolean();
            }
        };
    }

    /** Asked many times a second. A cancelled run ends with the best plan so far, or with none. */
    default boolean isCancelled() {
        return false;
    }

    default void onProgress(Progress progress) {}

    /** A better plan for the whole horizon, audited but not yet proved. */
    default void onPlan(Plan plan) {}

    /** Something that the user should know, such as a fall back to another engine. */
    default void onNotice(String notice) {}
}

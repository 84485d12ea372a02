package io.gridmend.plan;

/** How a search for a plan ended. */
public enum Status {
    /** The plan is proved to be within the gap that was asked for. */
    OPTIMAL("optimal"),
    /** The plan keeps every rule, but a cheaper one may exist. */
    FEASIBLE("feasible"),
    /** No plan can keep every rule. */
    INFEASIBLE("infeasible"),
    /** The search stopped before it found a plan. */
    NO_PLAN("no-plan");

    private final String key;

    Status(String key) {
        this.key = key;
    }

    /** The word for it in files and on the command line. */
    public String key() {
        return key;
    }

    public boolean hasSolution() {
        return this == OPTIMAL || this == FEASIBLE;
    }
}

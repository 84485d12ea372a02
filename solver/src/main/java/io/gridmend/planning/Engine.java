package io.gridmend.planning;

/** What solves the model. */
public enum Engine {
    /** The structured search on the native LP solver; {@link #OJALGO}, with a notice, where that can't load. */
    AUTO,
    /** The structured search on ojAlgo's LP solver: pure Java, and always there. */
    OJALGO,
    /** The plain big-M MILP on HiGHS: slower, and can't be interrupted, but a second opinion on the search. */
    HIGHS
}

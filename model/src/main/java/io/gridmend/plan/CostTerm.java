package io.gridmend.plan;

/** The terms of the objective. */
public enum CostTerm {
    CRITICAL_SHED("criticalShed", "Critical load shed"),
    INTERRUPTIBLE_SHED("interruptibleShed", "Interruptible load shed"),
    CURTAILMENT("curtailment", "Solar curtailed"),
    TURBINES("turbines", "Turbines"),
    IMPORT("import", "Grid import"),
    DEGRADATION("degradation", "Battery wear"),
    FLOW("flow", "Line flow"),
    LOSS("loss", "Line losses"),
    SWITCHING("switching", "Switching");

    private final String key;
    private final String title;

    CostTerm(String key, String title) {
        this.key = key;
        this.title = title;
    }

    /** Its key in a plan file. */
    public String key() {
        return key;
    }

    /** Its name for people. */
    public String title() {
        return title;
    }
}

package io.gridmend.plan;

/** The limits that a plan can keep in the linear model and yet break in AC physics. */
public enum Limit {
    MIN_VOLTAGE("minVoltage"),
    MAX_VOLTAGE("maxVoltage"),
    RATING("rating"),
    /** A lead's least output: its minimum, or its most charging or export. */
    MIN_KW("minKw"),
    MAX_KW("maxKw"),
    KVAR("kvar"),
    RAMP("ramp"),
    MIN_SOC("minSoc"),
    MAX_SOC("maxSoc");

    private final String key;

    Limit(String key) {
        this.key = key;
    }

    /** Its name in files. */
    public String key() {
        return key;
    }
}

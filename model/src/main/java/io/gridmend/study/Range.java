package io.gridmend.study;

/** The values that a key may take, and how a message says so. No range holds NaN. */
record Range(double least, double most, String wording) {
    /** Beyond this a double no longer resolves the 0.01 kW to which balances must close. */
    private static final double HUGE = 1e12;

    static final Range ANY = new Range(-HUGE, HUGE, "a number between -1e12 and 1e12");
    static final Range NOT_NEGATIVE = new Range(0, HUGE, "0 or more (up to 1e12)");
    static final Range POSITIVE = new Range(1e-9, HUGE, "more than 0 (up to 1e12)");
    static final Range LIMIT = new Range(0, Double.POSITIVE_INFINITY, "0 or more, or left out for no limit");
    static final Range RATING = new Range(1e-9, Double.POSITIVE_INFINITY, "more than 0, or left out for no limit");
    static final Range FRACTION = new Range(0, 1, "a fraction from 0 to 1 (50% is 0.5)");
    static final Range EFFICIENCY = new Range(1e-3, 1, "a fraction above 0, up to 1 (95% is 0.95)");
    static final Range PER_UNIT = new Range(0.5, 1.5, "in per unit, from 0.5 to 1.5");
    static final Range VOLTAGE_LIMIT = new Range(0, 2, "in per unit, from 0 to 2");

    boolean check(Faults faults, String where, String key, double value) {
        boolean inside = value >= least && value <= most;
        if (!inside) {
            faults.add(where, key, key + " is " + Numbers.plain(value) + " but must be " + wording);
        }
        return inside;
    }
}

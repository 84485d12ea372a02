package io.gridmend.audit;

/** The families of rule that a plan must keep. */
public enum Rule {
    /** The plan is for this case and horizon, and has every series. */
    SHAPE,
    /** Only operable switches move, and faults are isolated. */
    SWITCHES,
    /** The right buses are dead, and nothing runs there or while it is out. */
    DEAD,
    RADIALITY,
    LOAD,
    TURBINE,
    RAMP,
    PV,
    BATTERY,
    SOC,
    FAIRNESS,
    CAPACITOR,
    GRID,
    BALANCE,
    VOLTAGE,
    RATING,
    COST
}

package io.gridmend.plan;

import io.gridmend.network.Kind;
import java.util.List;

/** What a series of a plan measures. */
public enum Quantity {
    VOLTAGE_PU("voltagePu"),
    KW("kw"),
    KVAR("kvar"),
    SOC("soc");

    private final String key;

    Quantity(String key) {
        this.key = key;
    }

    /** Its key in a plan file. */
    public String key() {
        return key;
    }

    /** The series that a plan holds for each element of a kind. */
    public static List<Quantity> of(Kind kind) {
        return switch (kind) {
            case BUS -> List.of(VOLTAGE_PU);
            case LINE, GRID, LOAD, TURBINE, PV -> List.of(KW, KVAR);
            case BATTERY -> List.of(KW, KVAR, SOC);
            case CAPACITOR -> List.of(KVAR);
        };
    }
}

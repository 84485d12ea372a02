package io.gridmend.network;

/** The kinds of element, with the names that files and messages give them. */
public enum Kind {
    BUS("bus", "buses"),
    LINE("line", "lines"),
    GRID("grid connection", "grids"),
    LOAD("load", "loads"),
    TURBINE("turbine", "turbines"),
    PV("PV unit", "pv"),
    BATTERY("battery", "batteries"),
    CAPACITOR("capacitor", "capacitors");

    private final String noun;
    private final String key;

    Kind(String noun, String key) {
        this.noun = noun;
        this.key = key;
    }

    public String noun() {
        return noun;
    }

    /** The key under which case and plan files list elements of this kind. */
    public String key() {
        return key;
    }

    /** How a message names one element, as in {@code line "1-2"}. */
    public String label(String id) {
        return noun + " \"" + id + "\"";
    }
}

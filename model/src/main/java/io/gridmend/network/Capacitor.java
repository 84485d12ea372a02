package io.gridmend.network;

/** A fixed shunt that gives {@code kvar} at 1 pu. A reactor has a negative one. */
public record Capacitor(String id, String bus, double kvar) implements Device {
    @Override
    public Kind kind() {
        return Kind.CAPACITOR;
    }
}

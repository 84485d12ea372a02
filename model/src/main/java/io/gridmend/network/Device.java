package io.gridmend.network;

/** Something connected to one bus. */
public sealed interface Device extends Element permits Source, Load, Pv, Capacitor {
    /** The ID of its bus. */
    String bus();
}

package io.gridmend.network;

/** A part of a network. IDs are unique among buses, and among lines and devices together. */
public sealed interface Element permits Bus, Line, Device {
    String id();

    Kind kind();

    /** How a message names this element. */
    default String label() {
        return kind().label(id());
    }
}

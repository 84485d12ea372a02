package io.gridmend.study;

/** How much of the network a faulted line takes out. */
public enum Isolation {
    /** Just that line. */
    LINE,
    /** Everything up to the nearest operable switches: what can be done before a crew arrives. */
    ZONE
}

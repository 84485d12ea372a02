package io.gridmend.topology;

/** What a plan may do with a line. */
public enum LineState {
    OPEN,
    CLOSED,
    FREE
}

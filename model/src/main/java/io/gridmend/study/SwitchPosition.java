package io.gridmend.study;

/** Where a line's switch stands. */
public enum SwitchPosition {
    OPEN,
    CLOSED
}

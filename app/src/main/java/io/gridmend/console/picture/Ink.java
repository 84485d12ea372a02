package io.gridmend.console.picture;

/** The colours that drawings use, named for what they mean. Each theme's stylesheet gives their values. */
public enum Ink {
    PAPER,
    TEXT,
    MUTED,
    RULE,
    LIVE,
    IDLE,
    FAULT,
    SHED,
    LIMIT,
    DEAD,
    ACTION,
    SOLAR,
    STORAGE,
    TURBINE,
    GRID
}

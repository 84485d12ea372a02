package io.gridmend.reasons;

import io.gridmend.network.Load;

/** The energy that one load goes without for one reason. */
public record Shortfall(Load load, Reason reason, int firstStep, double kwh) {}

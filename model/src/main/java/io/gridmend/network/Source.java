package io.gridmend.network;

/** A device that may lead an island, holding its bus at a set voltage. */
public sealed interface Source extends Device permits Grid, Turbine, Battery {
    double voltagePu();
}

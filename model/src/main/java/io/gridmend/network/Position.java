package io.gridmend.network;

/** A place on the diagram, in any unit; y grows upward. */
public record Position(double x, double y) {}

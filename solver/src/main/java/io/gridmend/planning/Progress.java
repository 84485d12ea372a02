package io.gridmend.planning;

import java.util.OptionalDouble;

/**
 * How far a run has come.
 *
 * @param window the window being solved, from 0
 * @param cost that of the window's best plan so far, if it has one
 * @param gap that plan's gap; 1 while there is none
 */
public record Progress(int window, int windows, OptionalDouble cost, double gap) {}

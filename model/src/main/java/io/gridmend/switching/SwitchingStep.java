package io.gridmend.switching;

import io.gridmend.network.Element;
import io.gridmend.topology.LiveState;

/**
 * One numbered step of a switching order.
 *
 * @param step the plan's step just before which it is due
 * @param instruction what to do, in an operator's words
 * @param outcome what follows from it, such as who leads the islands that it makes; may be empty
 * @param needsSyncCheck whether it closes between two live islands
 * @param after the network once it is done
 */
public record SwitchingStep(
        int number,
        int step,
        Action action,
        Element element,
        String instruction,
        String outcome,
        boolean needsSyncCheck,
        LiveState after) {
    /** The kinds of step, in the order in which they come. */
    public enum Action {
        ISOLATE,
        OPEN,
        CLOSE
    }
}

package io.gridmend.reasons;

/** Why a load goes short, with the words for it.  */
public record Reason(Cause cause, String text) {
    /** The kinds of reason. */
    public enum Cause {
        OUT_OF_SERVICE,
        NO_PATH,
        ENERGY,
        POWER,
        RATING,
        VOLTAGE,
        COST,
        /** The plan shows no single limit in the way, and none is guessed at. */
        UNEXPLAINED
    }
}

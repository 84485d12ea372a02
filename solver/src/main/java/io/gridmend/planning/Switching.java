package io.gridmend.planning;

import org.ojalgo.optimisation.Variable;

/** How a line's position enters the rules: through a binary, through bounds that a search sets, or as a given. */
interface Switching {
    /** Whether the line may be open or closed in this program. Any other line that is written is closed. */
    boolean isChoice(int line);

    /** 1 if the line is closed, else 0. */
    Sum closed(int line);

    /** For a line that is a choice. The variable's bounds are [0, m] or [-m, m]. */
    void zeroWhenOpen(int line, Variable variable);

    /** For a line that is a choice. The variable's bounds are [-m, m]. */
    void zeroWhenClosed(int line, Variable variable);
}

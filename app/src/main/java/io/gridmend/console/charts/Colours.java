package io.gridmend.console.charts;

import io.gridmend.console.picture.Ink;
import io.gridmend.console.picture.Theme;
import io.gridmend.network.Kind;
import java.awt.Color;
import java.util.function.Function;

/** Which colour a curve has. It depends on nothing but the element, so that every chart agrees. */
final class Colours {
    private Colours() {}

    /** The colour of the element that has this place among those of its kind. */
    static Function<Theme, Color> of(Kind kind, int index) {
        // Loads share a chart with PV, so they start further along the cycle.
        int first = kind == Kind.LOAD ? 3 : 0;
        return theme -> theme.curveColour(first + index);
    }

    static Function<Theme, Color> of(Ink ink) {
        return theme -> theme.colour(ink);
    }

    static Function<Theme, Color> ofClass(boolean critical) {
        return of(critical ? Ink.GRID : Ink.IDLE);
    }
}

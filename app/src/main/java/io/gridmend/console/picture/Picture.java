package io.gridmend.console.picture;

import java.awt.Graphics2D;

/** Something that draws itself the same way on the screen, in a PNG and in an SVG. It needs no display. */
@FunctionalInterface
public interface Picture {
    void paint(Graphics2D g, double width, double height);
}

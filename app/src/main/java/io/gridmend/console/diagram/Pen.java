package io.gridmend.console.diagram;

import io.gridmend.console.picture.Ink;
import io.gridmend.console.picture.Theme;
import io.gridmend.console.picture.Typeface;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** Draws in a theme's inks. */
final class Pen {
    private static final int MOST_LETTERS = 18;

    private final Graphics2D g;
    private final Theme theme;
    private final Map<Ink, Color> inks = new EnumMap<>(Ink.class);

    Pen(Graphics2D g, Theme theme) {
        this.g = g;
        this.theme = theme;
        for (Ink ink : Ink.values()) {
            inks.put(ink, theme.colour(ink));
        }
    }

    /** The middle of the nearest pixel, where a thin line is sharp. */
    static Point2D crisp(double x, double y) {
        return new Point2D.Double(Math.rint(x) + 0.5, Math.rint(y) + 0.5);
    }

    /** A name cut to a length that a diagram can carry. */
    static String shortened(String name) {
        return shortened(name, MOST_LETTERS);
    }

    static String shortened(String name, int letters) {
        return name.codePointCount(0, name.length()) <= letters
                ? name
                : name.substring(0, name.offsetByCodePoints(0, letters - 1)) + "…";
    }

    Theme theme() {
        return theme;
    }

    Color colour(Ink ink) {
        return Objects.requireNonNull(inks.get(ink));
    }

    void fill(Shape shape, Ink ink) {
        fill(shape, colour(ink));
    }

    void fill(Shape shape, Color colour) {
        g.setColor(colour);
        g.fill(shape);
    }

    void stroke(Shape shape, Ink ink, double width) {
        stroke(shape, colour(ink), new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    }

    void stroke(Shape shape, Color colour, Stroke stroke) {
        g.setColor(colour);
        g.setStroke(stroke);
        g.draw(shape);
    }

    void line(double x1, double y1, double x2, double y2, Ink ink, double width) {
        stroke(new Line2D.Double(x1, y1, x2, y2), ink, width);
    }

    /** A shape that hides what is behind it. */
    void outlined(Shape shape, Ink ink, double width) {
        fill(shape, Ink.PAPER);
        stroke(shape, ink, width);
    }

    void text(String text, Font font, Ink ink, double left, double baseline) {
        g.setColor(colour(ink));
        g.setFont(Typeface.covering(font, text));
        g.drawString(text, (float) Math.rint(left), (float) Math.rint(baseline));
    }

    void centredText(String text, Font font, Ink ink, double centreX, double baseline) {
        text(text, font, ink, centreX - Typeface.width(font, text) / 2, baseline);
    }

    static Path2D polygon(double x, double y, double... offsets) {
        Path2D path = new Path2D.Double();
        path.moveTo(x + offsets[0], y + offsets[1]);
        for (int i = 2; i < offsets.length; i += 2) {
            path.lineTo(x + offsets[i], y + offsets[i + 1]);
        }
        path.closePath();
        return path;
    }
}

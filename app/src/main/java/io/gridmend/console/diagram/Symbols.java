package io.gridmend.console.diagram;

import io.gridmend.console.picture.Ink;
import io.gridmend.console.picture.Typeface;
import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;

/** The electrical symbols, each drawn about its centre. The diagram and its legend share them. */
final class Symbols {
    static final Font TAG_FONT = Typeface.bold(10);
    static final double TAG_HEIGHT = 15;

    private final Pen pen;

    Symbols(Pen pen) {
        this.pen = pen;
    }

    /** A normally open line is dashed, and a dead one dotted. */
    void conductor(Line2D segment, Ink ink, double width, boolean dashed, boolean dotted) {
        float[] dashes = dotted ? new float[] {2, 3} : dashed ? new float[] {6, 4} : null;
        int cap = dashes == null ? BasicStroke.CAP_SQUARE : BasicStroke.CAP_BUTT;
        pen.stroke(
                segment, pen.colour(ink), new BasicStroke((float) width, cap, BasicStroke.JOIN_MITER, 10, dashes, 0));
    }

    /** A dead bus is hollow. */
    void bus(Rectangle2D bar, Ink ink, boolean dead) {
        if (dead) {
            pen.outlined(Arrangement.grown(bar, 0.5), Ink.DEAD, 1.2);
        } else {
            pen.fill(bar, ink);
        }
    }

    /** Filled when closed, hollow when open. */
    void lineSwitch(double x, double y, double size, boolean closed, Ink ink) {
        Rectangle2D box = Arrangement.square(new Point2D.Double(x, y), size);
        pen.fill(box, ink);
        if (!closed) {
            pen.fill(Arrangement.grown(box, size < 8 ? -1 : -1.5), Ink.PAPER);
        }
    }

    /** Strikes a switch through: nobody can work it. */
    void barred(double x, double y, double size) {
        double r = size * 0.72 + 2;
        pen.stroke(new Ellipse2D.Double(x - r, y - r, 2 * r, 2 * r), Ink.SHED, 1.6);
        pen.line(x - r * 0.7, y + r * 0.7, x + r * 0.7, y - r * 0.7, Ink.SHED, 1.8);
    }

    void fault(double x, double y, double size) {
        double r = size / 2;
        Path2D cross = new Path2D.Double(new Line2D.Double(x - r, y - r, x + r, y + r));
        cross.append(new Line2D.Double(x - r, y + r, x + r, y - r), false);
        pen.stroke(cross, Ink.PAPER, 5.5);
        pen.stroke(cross, Ink.FAULT, 2.6);
    }

    void flowArrow(Route.Spot spot, boolean forward, double size, Ink ink) {
        double along = Math.cos(spot.angle()) * (forward ? size : -size);
        double across = Math.sin(spot.angle()) * (forward ? size : -size);
        pen.fill(
                Pen.polygon(
                        spot.x(),
                        spot.y(),
                        along,
                        across,
                        -along - across * 0.9,
                        -across + along * 0.9,
                        -along * 0.45,
                        -across * 0.45,
                        -along + across * 0.9,
                        -across - along * 0.9),
                ink);
    }

    /** An arrow, filled as far as the load is served. A critical load's has a ring. */
    void load(double x, double y, double size, boolean critical, double served, Ink ink) {
        double r = size / 2;
        if (critical) {
            pen.outlined(new Ellipse2D.Double(x - r, y - r, size, size), ink, 1.3);
        }
        double half = r * (critical ? 0.6 : 0.8);
        double top = critical ? -r * 0.42 : -r * 0.8;
        double tip = critical ? r * 0.72 : r * 0.8;
        Path2D arrow = Pen.polygon(x, y, -half, top, half, top, 0, tip);
        if (served >= 1) {
            pen.fill(arrow, ink);
            return;
        }
        pen.outlined(arrow, ink, 1.2);
        // Capped so that a load which is nearly served still shows a gap.
        double level = Math.min(0.7, served);
        double levelY = tip + (top - tip) * level;
        pen.fill(Pen.polygon(x, y, -half * level, levelY, half * level, levelY, 0, tip), ink);
    }

    void turbine(double x, double y, double size, Ink ink) {
        double r = size / 2;
        pen.outlined(new Ellipse2D.Double(x - r, y - r, size, size), ink, 1.2);
        Path2D wave = new Path2D.Double();
        wave.moveTo(x - r * 0.6, y);
        wave.curveTo(x - r * 0.2, y - r * 1.1, x + r * 0.2, y + r * 1.1, x + r * 0.6, y);
        pen.stroke(wave, ink, 1.2);
    }

    void pv(double x, double y, double size, Ink ink) {
        double r = size / 2;
        double h = r * 0.72;
        pen.outlined(Pen.polygon(x, y, -r * 0.6, -h, r, -h, r * 0.6, h, -r, h), ink, 1.2);
        pen.line(x - r * 0.8, y, x + r * 0.8, y, ink, 0.8);
        pen.line(x + r * 0.2, y - h, x - r * 0.2, y + h, ink, 0.8);
    }

    void battery(double x, double y, double size, double soc, Ink ink) {
        double halfWidth = Math.rint(size * 0.32);
        double top = y - Math.floor(size / 2) + 1;
        double height = Math.floor(size / 2) * 2 - 1;
        pen.fill(new Rectangle2D.Double(x - halfWidth / 2, top - 2, halfWidth, 2), ink);
        pen.outlined(new Rectangle2D.Double(x - halfWidth, top, 2 * halfWidth, height), ink, 1);
        double level = (height - 3) * Math.max(0, Math.min(1, soc));
        pen.fill(
                new Rectangle2D.Double(x - halfWidth + 1.5, top + height - 1.5 - level, 2 * halfWidth - 3, level), ink);
    }

    void capacitor(double x, double y, double size, Ink ink) {
        double r = size * 0.4;
        pen.fill(Arrangement.square(new Point2D.Double(x, y), size * 0.8), Ink.PAPER);
        for (int side : new int[] {-1, 1}) {
            pen.line(x - r, y + side * 2, x + r, y + side * 2, ink, 1.5);
            pen.line(x, y + side * 2, x, y + side * size / 2, ink, 1);
        }
    }

    void grid(double x, double y, double size, Ink ink) {
        double r = Math.floor(size / 2);
        pen.outlined(Arrangement.square(new Point2D.Double(x, y), 2 * r), ink, 1.2);
        pen.stroke(Pen.polygon(x, y, 0, -r, r, 0, 0, r, -r, 0), ink, 0.9);
        pen.line(x - r, y - r, x + r, y + r, ink, 0.9);
        pen.line(x - r, y + r, x + r, y - r, ink, 0.9);
    }

    /** A diamond with an exclamation mark: a limit is reached. */
    void limit(double x, double y, double size) {
        double r = size / 2;
        pen.fill(Pen.polygon(x, y, 0, -r, r, 0, 0, r, -r, 0), Ink.LIMIT);
        pen.line(x, y - r * 0.55, x, y + r * 0.12, Ink.PAPER, 1.5);
        pen.line(x, y + r * 0.3, x, y + r * 0.56, Ink.PAPER, 1.5);
    }

    void islandTints(double x, double y) {
        pen.fill(new Rectangle2D.Double(x - 8, y - 6, 8, 12), pen.theme().islandTint(0));
        pen.fill(new Rectangle2D.Double(x, y - 6, 8, 12), pen.theme().islandTint(1));
    }

    /** A word on a plate: solid if it calls for action, else outlined. */
    void tag(Rectangle2D box, String text, Ink ink, boolean solid) {
        Shape plate = new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 5, 5);
        if (solid) {
            pen.fill(plate, ink);
        } else {
            pen.outlined(plate, ink, 1);
        }
        pen.centredText(text, TAG_FONT, solid ? Ink.PAPER : ink, box.getCenterX(), box.getMaxY() - 4);
    }

    static double tagWidth(String text) {
        return Math.ceil(Typeface.width(TAG_FONT, text)) + 9;
    }
}

package io.gridmend.console.diagram;

import io.gridmend.console.picture.Ink;
import io.gridmend.console.picture.Theme;
import io.gridmend.console.picture.Typeface;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** What the diagram's symbols mean, drawn with the symbols themselves. The states that need attention come first. */
public final class Legend {
    /** The height of one row, in pixels. */
    public static final double ROW_HEIGHT = 24;

    private static final Font FONT = Typeface.regular(11);
    private static final double MARGIN = 8;
    private static final double COLUMN_WIDTH = 186;

    private static final List<Entry> ENTRIES = List.of(
            new Entry("Fault", (s, x, y) -> s.fault(x, y, 9)),
            new Entry("Switch to operate", (s, x, y) -> s.lineSwitch(x, y, 9, true, Ink.ACTION)),
            new Entry("Load shed", (s, x, y) -> s.load(x, y, 14, false, 0.4, Ink.SHED)),
            new Entry("Critical load shed", (s, x, y) -> s.load(x, y, 14, true, 0, Ink.FAULT)),
            new Entry("Dead bus", (s, x, y) -> s.bus(bar(x, y), Ink.DEAD, true)),
            new Entry("At a limit", (s, x, y) -> s.limit(x, y, 13)),
            new Entry("Closed", (s, x, y) -> s.lineSwitch(x, y, 9, true, Ink.LIVE)),
            new Entry("Open", (s, x, y) -> s.lineSwitch(x, y, 9, false, Ink.LIVE)),
            new Entry("Unavailable or held", (s, x, y) -> {
                s.lineSwitch(x, y, 7, false, Ink.LIVE);
                s.barred(x, y, 7);
            }),
            new Entry("Normally open line", (s, x, y) -> s.conductor(run(x, y), Ink.LIVE, 1.4, true, false)),
            new Entry("Load", (s, x, y) -> s.load(x, y, 14, false, 1, Ink.LIVE)),
            new Entry("Critical load", (s, x, y) -> s.load(x, y, 14, true, 1, Ink.LIVE)),
            new Entry("Turbine", (s, x, y) -> s.turbine(x, y, 14, Ink.LIVE)),
            new Entry("PV", (s, x, y) -> s.pv(x, y, 14, Ink.LIVE)),
            new Entry("Battery, filled to its SOC", (s, x, y) -> s.battery(x, y, 14, 0.6, Ink.LIVE)),
            new Entry("Battery at its lowest SOC", (s, x, y) -> s.battery(x, y, 14, 0.2, Ink.LIMIT)),
            new Entry("Capacitor", (s, x, y) -> s.capacitor(x, y, 14, Ink.LIVE)),
            new Entry("Grid connection", (s, x, y) -> s.grid(x, y, 14, Ink.LIVE)),
            new Entry("Bus, with its voltage in pu", (s, x, y) -> s.bus(bar(x, y), Ink.TEXT, false)),
            new Entry("Flow; thicker when loaded", (s, x, y) -> {
                s.conductor(run(x, y), Ink.LIVE, 1.4, false, false);
                s.flowArrow(new Route.Spot(x, y, 0), true, 4, Ink.LIVE);
            }),
            new Entry("Dead line", (s, x, y) -> s.conductor(run(x, y), Ink.DEAD, 1.4, false, true)),
            new Entry("Island, one tint each", Symbols::islandTints));

    private interface Sample {
        void draw(Symbols symbols, double x, double y);
    }

    private record Entry(String meaning, Sample sample) {}

    private Legend() {}

    /** One row, with as many entries as fit. */
    public static void paintRow(Graphics2D g, Theme theme, double width, double height) {
        Pen pen = new Pen(g, theme);
        pen.fill(new Rectangle2D.Double(0, 0, width, height), Ink.PAPER);
        double x = MARGIN;
        for (Entry entry : ENTRIES) {
            double end = x + 20 + Typeface.width(FONT, entry.meaning());
            if (end > width) {
                return;
            }
            paint(pen, entry, x, height / 2);
            x = end + 10;
        }
    }

    /** Every entry, in as many columns as fit. */
    public static void paintAll(Graphics2D g, Theme theme, double width) {
        Pen pen = new Pen(g, theme);
        pen.fill(new Rectangle2D.Double(0, 0, width, heightAt(width)), Ink.PAPER);
        int rows = rowsAt(width);
        for (int i = 0; i < ENTRIES.size(); i++) {
            int column = i / rows;
            paint(pen, ENTRIES.get(i), MARGIN + column * COLUMN_WIDTH, MARGIN + (i % rows + 0.5) * ROW_HEIGHT);
        }
    }

    /** The height of the whole legend at a width. */
    public static double heightAt(double width) {
        return rowsAt(width) * ROW_HEIGHT + 2 * MARGIN;
    }

    private static int rowsAt(double width) {
        int columns = Math.max(1, (int) ((width - MARGIN) / COLUMN_WIDTH));
        return (ENTRIES.size() + columns - 1) / columns;
    }

    private static void paint(Pen pen, Entry entry, double left, double middle) {
        Point2D centre = Pen.crisp(left + 8, middle - 1);
        entry.sample().draw(new Symbols(pen), centre.getX(), centre.getY());
        pen.text(entry.meaning(), FONT, Ink.MUTED, left + 20, middle + 4);
    }

    private static Rectangle2D bar(double x, double y) {
        return new Rectangle2D.Double(x - 1.5, y - 6.5, 3, 13);
    }

    private static Line2D run(double x, double y) {
        return new Line2D.Double(x - 8, y, x + 8, y);
    }
}

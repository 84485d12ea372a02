package io.gridmend.console.diagram;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** The devices of one bus, hung on one side of it. */
record DeviceGroup(List<Point2D> centres, Path2D wires, Rectangle2D box, boolean above) {
    /** The room across for a device with its name. */
    static final double NAMED_WIDTH = 58;

    static final double CAPTION_HEIGHT = 28;

    /** The ways to hang some devices on a bus, the most usual first. */
    static List<DeviceGroup> candidates(Point2D bus, double barReach, int count, Detail detail) {
        List<DeviceGroup> groups = new ArrayList<>();
        for (int shift : new int[] {0, 1, -1}) {
            for (int down : new int[] {1, -1}) {
                groups.add(
                        detail == Detail.NAMES
                                ? inRow(bus, barReach, count, down, shift)
                                : inPairs(bus, barReach, count, down, shift, detail.symbolSize()));
            }
        }
        return groups;
    }

    private static DeviceGroup inRow(Point2D bus, double barReach, int count, int down, int shift) {
        double size = Detail.NAMES.symbolSize();
        double width = count * NAMED_WIDTH;
        double left = bus.getX() - width / 2 + shift * Math.rint(width / 2 + 4);
        double rail = bus.getY() + down * (barReach + 7);
        double centreY = rail + down * (8 + size / 2);
        Path2D wires = new Path2D.Double();
        wire(wires, bus.getX(), bus.getY(), bus.getX(), rail);
        wire(
                wires,
                Math.min(bus.getX(), left + NAMED_WIDTH / 2),
                rail,
                Math.max(bus.getX(), left + width - NAMED_WIDTH / 2),
                rail);
        List<Point2D> centres = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double x = left + (i + 0.5) * NAMED_WIDTH;
            centres.add(new Point2D.Double(x, centreY));
            wire(wires, x, rail, x, centreY);
        }
        double height = 8 + size + CAPTION_HEIGHT;
        return new DeviceGroup(
                centres, wires, new Rectangle2D.Double(left, down > 0 ? rail : rail - height, width, height), down < 0);
    }

    private static DeviceGroup inPairs(Point2D bus, double barReach, int count, int down, int shift, double size) {
        double arm = Math.ceil(size / 2) + 2;
        double halfWidth = count == 1 ? size / 2 : arm + size / 2;
        double stem = bus.getX() + shift * Math.rint(halfWidth + 3);
        double start = bus.getY() + down * (barReach + 3);
        Path2D wires = new Path2D.Double();
        wire(wires, bus.getX(), bus.getY(), bus.getX(), start - down * 2);
        wire(wires, bus.getX(), start - down * 2, stem, start - down * 2);
        List<Point2D> centres = new ArrayList<>();
        double y = start;
        for (int i = 0; i < count; i++) {
            int row = i / 2;
            y = start + down * (Math.ceil(size / 2) + 1 + row * (size + 3));
            boolean alone = i == count - 1 && i % 2 == 0;
            double x = alone ? stem : stem + (i % 2 == 0 ? -arm : arm);
            centres.add(new Point2D.Double(x, y));
            wire(wires, stem, y, x, y);
        }
        wire(wires, stem, start - down * 2, stem, y);
        double end = y + down * size / 2;
        return new DeviceGroup(
                centres,
                wires,
                new Rectangle2D.Double(stem - halfWidth, Math.min(start, end), 2 * halfWidth, Math.abs(end - start)),
                down < 0);
    }

    private static void wire(Path2D wires, double x1, double y1, double x2, double y2) {
        wires.moveTo(x1, y1);
        wires.lineTo(x2, y2);
    }
}

package io.gridmend.console.diagram;

import io.gridmend.network.Bus;
import io.gridmend.network.Device;
import io.gridmend.network.Line;
import io.gridmend.network.Network;
import io.gridmend.network.Position;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Where buses and lines lie, whatever the zoom: in units of the usual spacing of buses, with y growing downward. */
final class Schematic {
    private static final int FEW_BUSES = 12;

    private final Network network;
    private final Map<String, Position> positions;
    private final double spacing;
    private final boolean gridLike;
    private final List<Point2D> buses;
    private final List<Route> routes;
    private final Map<String, List<Device>> devicesAtBus;

    Schematic(Network network, Map<String, Position> positions) {
        this(network, positions, BusPositions.spacing(network, positions), isGridLike(positions.values()), false);
    }

    private Schematic(
            Network network, Map<String, Position> positions, double spacing, boolean gridLike, boolean plainRoutes) {
        this.network = network;
        this.positions = positions;
        this.spacing = spacing;
        this.gridLike = gridLike;
        this.buses = network.buses().stream()
                .map(bus -> Objects.requireNonNull(positions.get(bus.id())))
                .<Point2D>map(position -> new Point2D.Double(position.x() / spacing, -position.y() / spacing + 0.0))
                .toList();
        this.devicesAtBus = network.devices().stream().collect(Collectors.groupingBy(Device::bus));
        this.routes = routeAll(plainRoutes);
    }

    /** The same drawing with buses elsewhere, at the same scale. */
    Schematic withPositions(Map<String, Position> moved) {
        return new Schematic(network, moved, spacing, gridLike, false);
    }

    /** The drawing while a bus is being dragged to a point, which snaps to a grid so that lines stay straight. */
    Schematic dragging(Bus bus, Point2D to) {
        Point2D origin = point(bus.id());
        double snap = gridLike ? 4 : 64;
        Position before = Objects.requireNonNull(positions.get(bus.id()));
        Map<String, Position> moved = new LinkedHashMap<>(positions);
        moved.put(
                bus.id(),
                new Position(
                        aligned(
                                before.x() + Math.rint((to.getX() - origin.getX()) * snap) / snap * spacing,
                                Position::x),
                        aligned(
                                before.y() - Math.rint((to.getY() - origin.getY()) * snap) / snap * spacing,
                                Position::y)));
        return new Schematic(network, moved, spacing, gridLike, network.buses().size() > 100);
    }

    Network network() {
        return network;
    }

    Map<String, Position> positions() {
        return positions;
    }

    /** Whether buses stand in rows and columns. Only then may the drawing be stretched to fill the view. */
    boolean isGridLike() {
        return gridLike;
    }

    Point2D point(String busId) {
        return buses.get(network.busIndex(busId));
    }

    Route route(int lineIndex) {
        return routes.get(lineIndex);
    }

    List<Device> devicesAt(Bus bus) {
        return devicesAtBus.getOrDefault(bus.id(), List.of());
    }

    Rectangle2D bounds() {
        Rectangle2D bounds =
                new Rectangle2D.Double(buses.get(0).getX(), buses.get(0).getY(), 0, 0);
        buses.forEach(bounds::add);
        routes.forEach(route -> route.points().forEach(bounds::add));
        return bounds;
    }

    private double aligned(double value, ToDoubleFunction<Position> axis) {
        return positions.values().stream()
                .mapToDouble(axis)
                .filter(other -> gridLike && Math.abs(other - value) < spacing / 8)
                .findFirst()
                .orElse(value);
    }

    private List<Route> routeAll(boolean plain) {
        List<Line> lines = network.lines();
        Router router = new Router(buses, plain ? Integer.MAX_VALUE : lines.size(), gridLike);
        Route[] found = new Route[lines.size()];
        Set<Line> straight = lines.stream().filter(this::isStraight).collect(Collectors.toSet());
        // Straight lines choose first, then normally closed and short ones: they have the least room to give way.
        IntStream.range(0, lines.size())
                .boxed()
                .sorted(Comparator.comparing((Integer i) -> !straight.contains(lines.get(i)))
                        .thenComparing(i -> lines.get(i).normallyOpen())
                        .thenComparingDouble(i -> point(lines.get(i).from())
                                .distance(point(lines.get(i).to()))))
                .forEachOrdered(i -> found[i] = router.route(
                        point(lines.get(i).from()),
                        point(lines.get(i).to()),
                        lines.get(i).normallyOpen()));
        return List.of(found);
    }

    /** Whether a line can run level or upright from end to end, with no bus in its way. */
    private boolean isStraight(Line line) {
        Point2D from = point(line.from());
        Point2D to = point(line.to());
        Line2D direct = new Line2D.Double(from, to);
        return (from.getX() == to.getX() || from.getY() == to.getY())
                && (!line.normallyOpen()
                        || buses.stream()
                                        .filter(bus -> direct.ptSegDistSq(bus) < 1e-9)
                                        .count()
                                == 2);
    }

    private static boolean isGridLike(Collection<Position> positions) {
        long columns = positions.stream().map(Position::x).distinct().count();
        long rows = positions.stream().map(Position::y).distinct().count();
        return positions.size() <= FEW_BUSES || Math.min(columns, rows) * 2 <= positions.size();
    }
}

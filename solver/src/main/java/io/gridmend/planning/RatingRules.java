package io.gridmend.planning;

import io.gridmend.network.Line;
import java.util.stream.IntStream;

/** Ratings (27-29): |p cos a + q sin a| &le; rating x cos 15 degrees, for a = 15, 45, ..., 165 degrees. */
final class RatingRules {
    /** Each is a pair of opposite sides of the 12-gon. */
    static final int DIRECTIONS = 6;

    private static final double[] COS = IntStream.range(0, DIRECTIONS)
            .mapToDouble(k -> Math.cos(Math.toRadians(15 + 30 * k)))
            .toArray();
    private static final double[] SIN = IntStream.range(0, DIRECTIONS)
            .mapToDouble(k -> Math.sin(Math.toRadians(15 + 30 * k)))
            .toArray();

    private RatingRules() {}

    static void write(Program program, Line line, int direction, Sum kw, Sum kvar) {
        program.between(-reach(line), new Sum().add(COS[direction], kw).add(SIN[direction], kvar), reach(line));
    }

    static double excess(Line line, int direction, double kw, double kvar) {
        return Math.abs(COS[direction] * kw + SIN[direction] * kvar) - reach(line);
    }

    /** The most kvar, either way, that a line can carry beside this many kW. */
    static double kvarRoom(Line line, double kw) {
        double room = Double.POSITIVE_INFINITY;
        for (int direction = 0; direction < DIRECTIONS / 2; direction++) {
            room = Math.min(room, (reach(line) - COS[direction] * Math.abs(kw)) / SIN[direction]);
        }
        return Math.max(0, room);
    }

    private static double reach(Line line) {
        return line.ratingKva() * COS[0];
    }
}

package io.gridmend.console.charts;

import io.gridmend.study.Event;
import java.util.Locale;

/** Time as charts count it: in hours since the midnight before the profiles' first row. */
final class Clock {
    private Clock() {}

    static double hourOf(Event event, int step) {
        double firstRow = event.source()
                .profiles()
                .start()
                .map(start -> start.getHour() + start.getMinute() / 60.0)
                .orElse(0.0);
        return firstRow + event.horizon().hourOf(step);
    }

    static int stepAt(Event event, double hour) {
        int step = (int) Math.floor((hour - hourOf(event, 0)) / event.horizon().stepHours());
        return Math.max(0, Math.min(event.horizon().steps() - 1, step));
    }

    static String timeOfDay(double hour) {
        long minute = Math.round(hour * 60);
        return String.format(Locale.ROOT, "%02d:%02d", minute / 60 % 24, minute % 60);
    }

    /** The day of an hour, counting the day of {@code firstHour} as 1. */
    static String day(double hour, double firstHour) {
        return "day " + (Math.round(hour * 60) / 1440 - Math.round(firstHour * 60) / 1440 + 1);
    }
}

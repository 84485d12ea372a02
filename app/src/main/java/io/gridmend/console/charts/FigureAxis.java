package io.gridmend.console.charts;

import io.gridmend.network.Bus;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A figure's horizontal axis, ticked with clock times or with the buses' names, as many as fit. */
final class FigureAxis extends NumberAxis {
    private static final long serialVersionUID = 1;
    private static final double[] HOURS_APART = {0.25, 0.5, 1, 2, 3, 6, 12, 24, 48, 168, 336, 720, 2160};
    private static final double TIME_LABEL_WIDTH = 58;

    private final String[] busIds;
    private final double firstHour;
    private final boolean severalDays;

    FigureAxis(Figure figure) {
        super(figure.isOverTime() ? "Time of day" : "Bus");
        busIds = figure.buses().stream()
                .map(Bus::id)
                .map(id -> id.length() > 12 ? id.substring(0, 11) + "…" : id)
                .toArray(String[]::new);
        firstHour = figure.start();
        severalDays = firstHour % 24 + figure.end() - firstHour > 24 + 1e-6;
        setRange(figure.start(), figure.end());
        if (figure.isOverTime() && severalDays) {
            setLabel("Time (days)");
        }
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
        double unitsPerPixel = getRange().getLength() / Math.max(1, area.getWidth());
        return busIds.length == 0 ? timeTicks(unitsPerPixel) : busTicks(unitsPerPixel);
    }

    private List<NumberTick> timeTicks(double hoursPerPixel) {
        double least = hoursPerPixel * TIME_LABEL_WIDTH;
        double apart = Arrays.stream(HOURS_APART)
                .filter(hours -> hours >= least)
                .findFirst()
                .orElse(Math.ceil(least / 24) * 24);
        double midnight = Math.floor(firstHour / 24) * 24;
        List<NumberTick> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil((getLowerBound() - midnight) / apart - 1e-9);
                midnight + i * apart <= getUpperBound() + 1e-9;
                i++) {
            double hour = midnight + i * apart;
            String label = Clock.timeOfDay(hour);
            if (hour % 24 == 0 && (severalDays || hour > midnight)) {
                label = severalDays ? Clock.day(hour, firstHour) : "24:00";
            }
            ticks.add(tick(hour, label));
        }
        return ticks;
    }

    private List<NumberTick> busTicks(double busesPerPixel) {
        int letters = Arrays.stream(busIds).mapToInt(String::length).max().orElse(1);
        int apart = (int) Math.ceil((letters * 7 + 5) * busesPerPixel);
        List<NumberTick> ticks = new ArrayList<>();
        for (int i = 0; i < busIds.length; i += apart) {
            if (getRange().contains(i + 0.5)) {
                ticks.add(tick(i + 0.5, busIds[i]));
            }
        }
        return ticks;
    }

    private static NumberTick tick(double value, String label) {
        return new NumberTick(value, label, TextAnchor.TOP_CENTER, TextAnchor.CENTER, 0);
    }
}

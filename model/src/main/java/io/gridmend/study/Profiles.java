package io.gridmend.study;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Named series on one time axis. A value holds from its row's time to the next row's.
 *
 * @param edgeMinutes when each row begins, counted from the first, and then when the last one ends
 * @param start the first row's clock time, where the source gives one
 * @param file the absolute path of the CSV file, unless the series stand in the case itself
 */
public record Profiles(
        Series edgeMinutes, Map<String, Series> series, Optional<LocalDateTime> start, Optional<Path> file) {
    public static final Profiles NONE = evenlySpaced(60, Map.of());

    public Profiles {
        series = Collections.unmodifiableMap(new LinkedHashMap<>(series));
    }

    /** Series with a value every {@code stepMinutes}. They may differ in length. */
    public static Profiles evenlySpaced(double stepMinutes, Map<String, Series> series) {
        int rows = series.values().stream().mapToInt(Series::size).max().orElse(0);
        return new Profiles(
                Series.tabulate(Math.max(rows, 1) + 1, row -> row * stepMinutes),
                series,
                Optional.empty(),
                Optional.empty());
    }

    /** The name of the series that a device's {@code profile} means. A column's header may differ from it in case. */
    Optional<String> resolve(String name) {
        if (series.containsKey(name)) {
            return Optional.of(name);
        }
        List<String> alike = series.keySet().stream()
                .filter(key -> key.equalsIgnoreCase(name.strip()))
                .toList();
        return file.isPresent() && alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    Series values(String name) {
        return resolve(name).map(series::get).orElseThrow();
    }

    double coveredHours(String name) {
        return edgeMinutes.at(values(name).size()) / 60;
    }

    /** The time-weighted mean of a series over each step of a horizon that it covers. */
    Series resample(String name, Horizon horizon) {
        Series values = values(name);
        double[] means = new double[horizon.steps()];
        int row = 0;
        for (int step = 0; step < means.length; step++) {
            double from = horizon.startHour() * 60 + step * horizon.stepMinutes();
            double to = from + horizon.stepMinutes();
            while (row < values.size() - 1 && edgeMinutes.at(row + 1) <= from) {
                row++;
            }
            for (int i = row; i < values.size() && edgeMinutes.at(i) < to; i++) {
                double overlap = Math.min(to, edgeMinutes.at(i + 1)) - Math.max(from, edgeMinutes.at(i));
                means[step] += values.at(i) * (Math.max(0, overlap) / horizon.stepMinutes());
            }
        }
        return Series.of(means);
    }
}

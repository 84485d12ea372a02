package io.gridmend.files;

import io.gridmend.study.Series;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The time stamps of a profile file. With offsets they are instants; without, clock times taken as they stand. */
final class TimeColumn {
    private static final Pattern STAMP =
            Pattern.compile("(?i)(?:(?<a>\\d{1,4})[-/.](?<b>\\d{1,2})[-/.](?<c>\\d{1,4})(?:[T ,]+|$))?"
                    + "(?:(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,]\\d+)?)?)?"
                    + "[ \\u202F]*(?<half>[AP]M)? *(?<offset>Z|UTC|[+-]\\d\\d(?::?\\d\\d)?)?");
    private static final String EXAMPLE = "write times like 2025-06-03T14:30";

    private record Stamp(LocalDateTime clock, Optional<ZoneOffset> offset) {
        long epochSecond() {
            return clock.toEpochSecond(offset.orElse(ZoneOffset.UTC));
        }
    }

    /** One way to read the column, with what is wrong with it by row. */
    private record Reading(List<Stamp> stamps, Map<Integer, String> problems) {}

    private final List<Stamp> stamps;

    /** Tells {@code faults} of each bad row, by its index. After a fault the column is not to be used. */
    TimeColumn(List<String> cells, BiConsumer<Integer, String> faults) {
        Reading dayFirst = read(cells, true);
        Reading monthFirst = read(cells, false);
        Reading chosen = monthFirst.problems().size() < dayFirst.problems().size() ? monthFirst : dayFirst;
        stamps = chosen.stamps();
        chosen.problems().forEach(faults);
        if (dayFirst.problems().isEmpty() && monthFirst.problems().isEmpty()) {
            // Only time since the first row matters, so the order of day and month often doesn't.
            IntStream.range(0, cells.size())
                    .filter(row -> minutes(dayFirst.stamps(), row) != minutes(monthFirst.stamps(), row))
                    .findFirst()
                    .ifPresent(row -> faults.accept(
                            row,
                            "in time \"" + cells.get(row) + "\" either the day or the month could come first; "
                                    + EXAMPLE));
        }
    }

    LocalDateTime start() {
        return stamps.get(0).clock();
    }

    /** The last row holds as long as the one before it. */
    Series edgeMinutes() {
        int rows = stamps.size();
        return Series.tabulate(
                rows + 1,
                row -> row < rows ? minutes(stamps, row) : 2 * minutes(stamps, rows - 1) - minutes(stamps, rows - 2));
    }

    OptionalInt firstUnevenRow() {
        return IntStream.range(2, stamps.size())
                .filter(row -> Math.abs(minutes(stamps, row) - minutes(stamps, row - 1) - minutes(stamps, 1)) > 1e-6)
                .findFirst();
    }

    private static double minutes(List<Stamp> stamps, int row) {
        return (stamps.get(row).epochSecond() - stamps.get(0).epochSecond()) / 60.0;
    }

    private static Reading read(List<String> cells, boolean dayFirst) {
        List<Stamp> stamps = new ArrayList<>();
        Map<Integer, String> problems = new LinkedHashMap<>();
        for (int row = 0; row < cells.size(); row++) {
            String time = "time \"" + cells.get(row) + "\" ";
            Optional<Stamp> stamp = parse(cells.get(row), dayFirst);
            if (stamp.isEmpty()) {
                problems.put(row, time + "is not a date and time; " + EXAMPLE);
                continue;
            }
            if (!stamps.isEmpty()) {
                Stamp before = stamps.get(stamps.size() - 1);
                if (before.offset().isPresent() != stamp.get().offset().isPresent()) {
                    problems.put(row, time + "and the row before it must both have a UTC offset, or neither");
                } else if (stamp.get().epochSecond() <= before.epochSecond()) {
                    problems.put(
                            row, time + "must be later than the row before it; where clocks go back, add UTC offsets");
                }
            }
            stamps.add(stamp.get());
        }
        return new Reading(stamps, problems);
    }

    private static Optional<Stamp> parse(String cell, boolean dayFirst) {
        Matcher parts = STAMP.matcher(cell);
        if (!parts.matches() || (parts.group("a") == null && parts.group("hour") == null)) {
            return Optional.empty();
        }
        try {
            int hour = number(parts, "hour");
            String half = parts.group("half");
            if (half != null) {
                hour = hour % 12 + (half.equalsIgnoreCase("PM") ? 12 : 0);
            }
            // Some loggers write midnight as 24:00 of the day before.
            LocalDateTime clock = date(parts, dayFirst)
                    .plusDays(hour == 24 ? 1 : 0)
                    .atTime(hour == 24 ? 0 : hour, number(parts, "minute"), number(parts, "second"));
            Optional<ZoneOffset> offset = Optional.ofNullable(parts.group("offset"))
                    .map(text -> Character.isLetter(text.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(text));
            return Optional.of(new Stamp(clock, offset));
        } catch (DateTimeException impossibleDate) {
            return Optional.empty();
        }
    }

    private static LocalDate date(Matcher parts, boolean dayFirst) {
        String first = parts.group("a");
        if (first == null) {
            return LocalDate.EPOCH;
        }
        int a = number(parts, "a");
        int b = number(parts, "b");
        int c = number(parts, "c");
        if (first.length() == 4) {
            return LocalDate.of(a, b, c);
        }
        int year = c < 100 ? 2000 + c : c;
        // No country writes the month first with dots.
        return dayFirst || parts.group().startsWith(first + ".") ? LocalDate.of(year, b, a) : LocalDate.of(year, a, b);
    }

    private static int number(Matcher parts, String group) {
        String digits = parts.group(group);
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}

package io.gridmend.files;

import io.gridmend.study.InvalidInputException;
import io.gridmend.study.Profiles;
import io.gridmend.study.Series;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads profiles from a CSV file with a {@code time} column, as spreadsheets in any locale save it. */
final class ProfileCsv {
    private static final Pattern HEADER =
            Pattern.compile("(?i)(?:^|[,;\\t|])[ \\u00A0\"]*time[ \\u00A0\"]*(?:[,;\\t|]|$)");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final int MOST_FAULTS = 20;

    private record Row(long number, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    private final List<Row> rows = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    private ProfileCsv() {}

    static Profiles read(Path file, Consumer<String> warnings) {
        ProfileCsv table = new ProfileCsv();
        table.split(TextFile.read(file, TextFile.CASE_MEGABYTES, warnings));
        return table.profiles(file, warnings);
    }

    /** Keeps the header row and the rows under it that aren't blank. Titles above the header are passed over. */
    private void split(String text) {
        long titleLines =
                text.lines().takeWhile(line -> !HEADER.matcher(line).find()).count();
        String header = text.lines()
                .skip(titleLines)
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "no row has a column called time; the header must be like time,solar,load"));
        String body = text.lines().skip(titleLines).collect(Collectors.joining("\n"));
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter(header))
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(body, format)) {
            for (CSVRecord record : parser) {
                List<String> cells = record.stream()
                        .map(cell -> cell.replace('\u00A0', ' ').strip())
                        .toList();
                if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                    rows.add(new Row(titleLines + record.getRecordNumber(), cells));
                }
            }
        } catch (IOException | UncheckedIOException broken) {
            long after = rows.isEmpty() ? titleLines : rows.get(rows.size() - 1).number();
            throw new InvalidInputException(
                    "after row " + after + ": a quotation mark is not closed, or has text after it");
        }
    }

    /** The mark next to {@code time}, which holds even where another header has a comma in it. */
    private static char delimiter(String header) {
        Matcher time = HEADER.matcher(header);
        String around = time.find() ? time.group() : "";
        return (char) around.chars()
                .filter(mark -> ",;\t|".indexOf(mark) >= 0)
                .findFirst()
                .orElse(',');
    }

    private Profiles profiles(Path file, Consumer<String> warnings) {
        Row header = rows.remove(0);
        if (rows.size() < 2) {
            throw new InvalidInputException(
                    "it needs at least two rows under its header, to tell how long a value holds");
        }
        int timeColumn = IntStream.range(0, header.cells().size())
                .filter(column -> header.cell(column).equalsIgnoreCase("time"))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("row " + header.number() + ": no column is called time"));
        int width = header.cells().size();
        rows.stream()
                .filter(row -> row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty()))
                .findFirst()
                .ifPresent(row -> fault(
                        row, "it has more cells than the header; with decimal commas, separate cells by semicolons"));
        Map<String, Series> series = new LinkedHashMap<>();
        for (int column = 0; column < width; column++) {
            String name = header.cell(column);
            if (column != timeColumn && !name.isEmpty()) {
                addColumn(header, column, series, warnings);
            }
        }
        TimeColumn times = new TimeColumn(
                rows.stream().map(row -> row.cell(timeColumn)).toList(),
                (index, problem) -> fault(rows.get(index), problem));
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
        times.firstUnevenRow()
                .ifPresent(
                        index -> warnings.accept(
                                "row " + rows.get(index).number()
                                        + ": the time step changes here; each value holds until the next row's time, so check that no row is missing"));
        return new Profiles(times.edgeMinutes(), series, Optional.of(times.start()), Optional.of(file));
    }

    private void addColumn(Row header, int column, Map<String, Series> series, Consumer<String> warnings) {
        String name = header.cell(column);
        if (rows.stream()
                .noneMatch(row -> DECIMAL.matcher(numeral(row.cell(column))).matches())) {
            warnings.accept("column \"" + name + "\" holds no numbers and was left out");
        } else if (series.put(name, numbers(name, column)) != null) {
            fault(header, "two columns are called \"" + name + "\"; give each its own name");
        }
    }

    private Series numbers(String name, int column) {
        // 1,250 is a decimal only if another cell of the column can be nothing else.
        boolean decimalComma = rows.stream()
                .map(row -> numeral(row.cell(column)))
                .anyMatch(cell ->
                        cell.contains(",") && !MAYBE_THOUSANDS.matcher(cell).matches());
        return Series.tabulate(rows.size(), index -> {
            Row row = rows.get(index);
            String cell = numeral(row.cell(column));
            if (!DECIMAL.matcher(cell).matches()) {
                fault(
                        row,
                        name + " is " + (cell.isEmpty() ? "empty" : "\"" + row.cell(column) + "\"")
                                + " but must be a number");
            } else if (cell.contains(decimalComma ? "." : ",")) {
                fault(
                        row,
                        name + " is \"" + cell
                                + "\", where the mark could be for decimals or for thousands; write the column with decimal points alone");
            } else {
                return Double.parseDouble(cell.replace(',', '.'))
                        / (row.cell(column).endsWith("%") ? 100 : 1);
            }
            return 0;
        });
    }

    private static String numeral(String cell) {
        return (cell.endsWith("%") ? cell.substring(0, cell.length() - 1).strip() : cell).replace('\u2212', '-');
    }

    private void fault(Row row, String problem) {
        if (faults.size() < MOST_FAULTS) {
            faults.add("row " + row.number() + ": " + problem);
        } else if (faults.size() == MOST_FAULTS) {
            faults.add("more rows have faults");
        }
    }
}

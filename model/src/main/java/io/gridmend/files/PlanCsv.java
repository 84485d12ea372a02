package io.gridmend.files;

import io.gridmend.network.Kind;
import io.gridmend.network.Line;
import io.gridmend.plan.Solution;
import io.gridmend.study.Event;
import io.gridmend.study.Horizon;
import io.gridmend.study.Series;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a solution as CSV files: one for each kind of element, and one of the switch positions. */
public final class PlanCsv {
    private static final String SWITCHES = "switches";

    private PlanCsv() {}

    /** The files that {@link #write} replaces. */
    static List<Path> files(Path folder) {
        return Stream.concat(Arrays.stream(Kind.values()).map(Kind::key), Stream.of(SWITCHES))
                .map(name -> file(folder, name))
                .toList();
    }

    /**
     * Writes the tables into a folder, which is made if need be.
     *
     * @throws InvalidInputException if a file can't be written, or is the case's profile file
     */
    public static void write(Event event, Solution solution, Path folder) {
        files(folder)
                .forEach(file -> WholeFile.refuseToReplace(
                        event.source().profiles().file().stream().toList(), file));
        for (Kind kind : Kind.values()) {
            Map<String, Series> columns = new LinkedHashMap<>();
            solution.schedule().series().forEach((key, series) -> {
                if (key.kind() == kind) {
                    columns.put(key.id() + "." + key.quantity().key(), series);
                }
            });
            table(file(folder, kind.key()), event.horizon(), columns);
        }
        Map<String, Series> positions = new LinkedHashMap<>();
        for (Line line : event.network().lines()) {
            positions.put(
                    line.id() + ".closed",
                    Series.tabulate(
                            event.horizon().steps(),
                            step -> solution.windowAt(step).closedLines().contains(line.id()) ? 1 : 0));
        }
        table(file(folder, SWITCHES), event.horizon(), positions);
    }

    private static Path file(Path folder, String name) {
        return folder.resolve(name + ".csv");
    }

    private static void table(Path file, Horizon horizon, Map<String, Series> columns) {
        List<Object> header = new ArrayList<>(List.of("step", "hour"));
        header.addAll(columns.keySet());
        Stream<List<Object>> rows = IntStream.range(0, horizon.steps()).mapToObj(step -> {
            List<Object> row = new ArrayList<>(List.of(step, Math.rint(horizon.hourOf(step) * 1e6) / 1e6));
            columns.values().forEach(series -> row.add(series.at(step)));
            return row;
        });
        CsvFile.write(file, Stream.concat(Stream.of(header), rows));
    }
}

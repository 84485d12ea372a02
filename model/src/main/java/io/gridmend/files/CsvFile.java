package io.gridmend.files;

import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes tables for spreadsheets, in which users' text never becomes a formula. */
public final class CsvFile {
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+@-]");

    private CsvFile() {}

    /** Writes UTF-8 rows, the header first. A {@link Number} is written as a number, and anything else as text. */
    public static void write(Path file, Stream<? extends List<?>> rows) {
        WholeFile.write(file, out -> {
            CSVPrinter printer = new CSVPrinter(new OutputStreamWriter(out, StandardCharsets.UTF_8), CSVFormat.RFC4180);
            Iterator<? extends List<?>> each = rows.iterator();
            while (each.hasNext()) {
                printer.printRecord(each.next().stream().map(CsvFile::cell).toList());
            }
            printer.flush();
        });
    }

    private static String cell(Object value) {
        if (value instanceof Number number) {
            double amount = number.doubleValue();
            return Double.isFinite(amount)
                    ? BigDecimal.valueOf(amount).stripTrailingZeros().toPlainString()
                    : "";
        }
        String text = value.toString();
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
}

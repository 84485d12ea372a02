package io.gridmend.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Results go to standard output and all else to standard error. No name from a file can steer the terminal. */
record Terminal(PrintWriter out, PrintWriter err) {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029\\u202A-\\u202E\\u2066-\\u2069]");
    private static final int MOST_LISTED = 200;

    void result(String line) {
        out.println(inert(line));
    }

    void results(List<String> lines) {
        shortened(lines).forEach(this::result);
    }

    void note(String line) {
        out.flush();
        err.println(inert(line));
    }

    void warning(String line) {
        note("warning: " + line);
    }

    void error(String line) {
        note("gridmend: " + line);
    }

    void errors(List<String> lines) {
        shortened(lines).forEach(this::error);
    }

    private static List<String> shortened(List<String> lines) {
        if (lines.size() <= MOST_LISTED) {
            return lines;
        }
        return Stream.concat(
                        lines.stream().limit(MOST_LISTED), Stream.of("and " + (lines.size() - MOST_LISTED) + " more"))
                .toList();
    }

    private static String inert(String line) {
        return CONTROL.matcher(line)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "\\\\u%04x", (int) found.group().charAt(0)));
    }
}

package io.gridmend.console;

import io.gridmend.console.picture.PictureFile;
import io.gridmend.console.picture.Sheet;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Builds the report's page. Text goes in only by way of escaping, so no name can become markup. */
final class Html {
    private static final String STYLESHEET = "/io/gridmend/assets/styles/report.css";

    private final StringBuilder body = new StringBuilder();
    private int pictures;

    /** The tag and its classes are the program's own. */
    void text(String tag, String classes, String text) {
        body.append(open(tag, classes))
                .append(escaped(text))
                .append("</")
                .append(tag)
                .append(">\n");
    }

    /** A table with no rows is left out. */
    void table(String classes, List<String> header, List<List<String>> rows) {
        if (rows.isEmpty()) {
            return;
        }
        body.append(open("table", classes))
                .append(header.isEmpty() ? "" : "<thead>" + row("th", header) + "</thead>")
                .append("<tbody>\n");
        rows.forEach(cells -> body.append(row("td", cells)).append('\n'));
        body.append("</tbody></table>\n");
    }

    void picture(Sheet sheet) {
        body.append("<figure>")
                .append(PictureFile.inlineSvg(sheet, "picture" + ++pictures + "-"))
                .append("</figure>\n");
    }

    String document(String title) {
        return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"/>\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\"/>\n"
                + "<meta name=\"viewport\" content=\"width=device-width\"/>\n<title>" + escaped(title)
                + "</title>\n<style>\n" + stylesheet()
                + "</style></head>\n<body>\n" + body + "</body></html>\n";
    }

    private static String open(String tag, String classes) {
        return "<" + tag + (classes.isEmpty() ? "" : " class=\"" + classes + "\"") + ">";
    }

    private static String row(String tag, List<String> cells) {
        return cells.stream()
                .map(cell -> "<" + tag + ">" + escaped(cell) + "</" + tag + ">")
                .collect(Collectors.joining("", "<tr>", "</tr>"));
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("\\p{Cc}", " ");
    }

    private static String stylesheet() {
        try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(STYLESHEET), STYLESHEET)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

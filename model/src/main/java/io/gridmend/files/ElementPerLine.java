package io.gridmend.files;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/** Lays JSON out with one element to a line, so that files read and compare well. */
final class ElementPerLine extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;
    private static final int BROKEN_LEVELS = 2;

    private int depth;

    @Override
    public void writeStartObject(JsonGenerator out) throws IOException {
        depth++;
        out.writeRaw('{');
    }

    @Override
    public void writeStartArray(JsonGenerator out) throws IOException {
        depth++;
        out.writeRaw('[');
    }

    @Override
    public void beforeObjectEntries(JsonGenerator out) throws IOException {
        gap(out, depth, "");
    }

    @Override
    public void beforeArrayValues(JsonGenerator out) throws IOException {
        gap(out, depth, "");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
        out.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
        writeArrayValueSeparator(out);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
        out.writeRaw(',');
        gap(out, depth, " ");
    }

    @Override
    public void writeEndObject(JsonGenerator out, int entries) throws IOException {
        end(out, entries, '}');
    }

    @Override
    public void writeEndArray(JsonGenerator out, int values) throws IOException {
        end(out, values, ']');
    }

    private void end(JsonGenerator out, int count, char bracket) throws IOException {
        if (count > 0) {
            gap(out, depth - 1, "");
        }
        depth--;
        out.writeRaw(bracket);
    }

    private void gap(JsonGenerator out, int indent, String inline) throws IOException {
        out.writeRaw(depth <= BROKEN_LEVELS ? "\n" + "  ".repeat(indent) : inline);
    }
}

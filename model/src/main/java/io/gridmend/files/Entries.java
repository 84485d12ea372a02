package io.gridmend.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.OptionalDouble;

/** Builds one JSON object, leaving out each value that equals its key's default. */
final class Entries {
    private final ObjectNode node = Json.object();

    ObjectNode node() {
        return node;
    }

    Entries text(String key, String value) {
        node.put(key, value);
        return this;
    }

    Entries text(String key, String value, String fallback) {
        return value.equals(fallback) ? this : text(key, value);
    }

    Entries text(String key, Optional<String> value) {
        return value.map(text -> text(key, text)).orElse(this);
    }

    Entries number(String key, double value) {
        node.set(key, Json.number(value));
        return this;
    }

    Entries number(String key, double value, double fallback) {
        return value == fallback ? this : number(key, value);
    }

    Entries number(String key, OptionalDouble value) {
        return value.isEmpty() ? this : number(key, value.getAsDouble());
    }

    Entries flag(String key, boolean value, boolean fallback) {
        if (value != fallback) {
            node.put(key, value);
        }
        return this;
    }

    /** Adds a list or an object, unless it is empty. */
    Entries child(String key, JsonNode value) {
        if (!value.isEmpty()) {
            node.set(key, value);
        }
        return this;
    }
}

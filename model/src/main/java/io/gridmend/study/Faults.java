package io.gridmend.study;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Collects what is wrong with an input, so that a user hears of it all at once. One fault is kept for each key. */
public final class Faults {
    private static final int MOST_SUGGESTIONS = 50;

    private final Map<List<String>, String> messages = new LinkedHashMap<>();

    /** Notes a fault in one key of an element; {@code where} is empty at the top level. */
    public void add(String where, String key, String problem) {
        messages.putIfAbsent(List.of(where, key), where.isEmpty() ? problem : where + ": " + problem);
    }

    public boolean has(String where, String key) {
        return messages.containsKey(List.of(where, key));
    }

    /** A hint such as {@code ; did you mean "kwh"?}, or nothing if no known word is near. */
    public String suggestion(String word, Collection<String> known) {
        // A search for each of thousands of faults would stall the refusal.
        if (messages.size() >= MOST_SUGGESTIONS) {
            return "";
        }
        String best = "";
        int bestDistance = Math.min(8, Math.max(2, word.length() / 2)) + 1;
        for (String candidate : known) {
            int distance = new LevenshteinDistance(bestDistance - 1)
                    .apply(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
            if (distance >= 0) {
                best = "; did you mean \"" + candidate + "\"?";
                bestDistance = distance;
            }
            if (bestDistance == 0) {
                break;
            }
        }
        return best;
    }

    public void throwIfAny() {
        if (!messages.isEmpty()) {
            throw new InvalidInputException(List.copyOf(messages.values()));
        }
    }
}

package io.gridmend.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** What has failed, and what else differs from the case. Sets and maps hold element IDs and keep their order. */
public record Scenario(
        String id,
        String name,
        Set<String> outages,
        Set<String> unavailableSwitches,
        Map<String, SwitchPosition> hold,
        Isolation isolation,
        Map<String, Double> scale,
        Map<String, Double> initialSoc,
        OptionalDouble socFairness,
        HorizonChange horizon) {
    /** Nothing has failed. */
    public static final Scenario BASE = new Scenario(
            "base",
            "",
            Set.of(),
            Set.of(),
            Map.of(),
            Isolation.LINE,
            Map.of(),
            Map.of(),
            OptionalDouble.empty(),
            HorizonChange.NONE);

    public Scenario {
        outages = Collections.unmodifiableSet(new LinkedHashSet<>(outages));
        unavailableSwitches = Collections.unmodifiableSet(new LinkedHashSet<>(unavailableSwitches));
        hold = Collections.unmodifiableMap(new LinkedHashMap<>(hold));
        scale = Collections.unmodifiableMap(new LinkedHashMap<>(scale));
        initialSoc = Collections.unmodifiableMap(new LinkedHashMap<>(initialSoc));
    }

    public Scenario withId(String changed) {
        return new Scenario(
                changed, name, outages, unavailableSwitches, hold, isolation, scale, initialSoc, socFairness, horizon);
    }

    public Scenario withName(String changed) {
        return new Scenario(
                id, changed, outages, unavailableSwitches, hold, isolation, scale, initialSoc, socFairness, horizon);
    }

    public Scenario withOutages(Set<String> changed) {
        return new Scenario(
                id, name, changed, unavailableSwitches, hold, isolation, scale, initialSoc, socFairness, horizon);
    }

    public Scenario withUnavailableSwitches(Set<String> changed) {
        return new Scenario(id, name, outages, changed, hold, isolation, scale, initialSoc, socFairness, horizon);
    }

    public Scenario withHold(Map<String, SwitchPosition> changed) {
        return new Scenario(
                id, name, outages, unavailableSwitches, changed, isolation, scale, initialSoc, socFairness, horizon);
    }

    public Scenario withIsolation(Isolation changed) {
        return new Scenario(
                id, name, outages, unavailableSwitches, hold, changed, scale, initialSoc, socFairness, horizon);
    }

    public Scenario withScale(Map<String, Double> changed) {
        return new Scenario(
                id, name, outages, unavailableSwitches, hold, isolation, changed, initialSoc, socFairness, horizon);
    }

    public Scenario withInitialSoc(Map<String, Double> changed) {
        return new Scenario(
                id, name, outages, unavailableSwitches, hold, isolation, scale, changed, socFairness, horizon);
    }

    public Scenario withSocFairness(OptionalDouble changed) {
        return new Scenario(
                id, name, outages, unavailableSwitches, hold, isolation, scale, initialSoc, changed, horizon);
    }

    public Scenario withHorizon(HorizonChange changed) {
        return new Scenario(
                id, name, outages, unavailableSwitches, hold, isolation, scale, initialSoc, socFairness, changed);
    }
}

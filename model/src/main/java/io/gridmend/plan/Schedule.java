package io.gridmend.plan;

import io.gridmend.network.Battery;
import io.gridmend.network.Bus;
import io.gridmend.network.Element;
import io.gridmend.network.Kind;
import io.gridmend.study.Series;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Every series of a plan. Power is a line's flow from {@code from} to {@code to}, a load's served power, a unit's
 * output (discharge is positive) or a grid connection's import. SOC is a fraction, at the end of the step.
 */
public record Schedule(Map<Key, Series> series) {
    /** Names one series. */
    public record Key(Kind kind, String id, Quantity quantity) {
        public static Key of(Element element, Quantity quantity) {
            return new Key(element.kind(), element.id(), quantity);
        }
    }

    public Schedule {
        series = Collections.unmodifiableMap(new LinkedHashMap<>(series));
    }

    public Series get(Element element, Quantity quantity) {
        Series found = series.get(Key.of(element, quantity));
        if (found == null) {
            throw new IllegalArgumentException("The plan has no " + quantity.key() + " for " + element.label());
        }
        return found;
    }

    public Series kw(Element element) {
        return get(element, Quantity.KW);
    }

    public Series kvar(Element element) {
        return get(element, Quantity.KVAR);
    }

    public Series soc(Battery battery) {
        return get(battery, Quantity.SOC);
    }

    public Series voltagePu(Bus bus) {
        return get(bus, Quantity.VOLTAGE_PU);
    }
}

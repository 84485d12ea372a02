package io.gridmend.topology;

import io.gridmend.network.Bus;
import io.gridmend.network.Source;
import java.util.List;

/** Buses that a plan joins, and the unit that holds their voltage. */
public record Island(Source lead, List<Bus> buses) {
    public Island {
        buses = List.copyOf(buses);
    }
}

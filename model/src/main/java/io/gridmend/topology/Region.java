package io.gridmend.topology;

import io.gridmend.network.Bus;
import io.gridmend.network.Device;
import io.gridmend.network.Line;
import io.gridmend.network.Source;
import java.util.List;

/**
 * A live part of the network that no switching can join to another.
 *
 * @param lines those that are closed or free to close
 * @param devices those in service
 * @param leads one for each island that the region will form
 */
public record Region(List<Bus> buses, List<Line> lines, List<Device> devices, List<Source> leads) {
    public Region {
        buses = List.copyOf(buses);
        lines = List.copyOf(lines);
        devices = List.copyOf(devices);
        leads = List.copyOf(leads);
    }
}

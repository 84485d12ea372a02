package io.gridmend.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Buses, lines and devices, in file order. Each bus and line also has a dense index: its place in its list. */
public final class Network {
    private final List<Bus> buses;
    private final List<Line> lines;
    private final List<Device> devices;
    private final Map<String, Integer> busIndex = new HashMap<>();
    private final Map<String, Integer> lineIndex = new HashMap<>();
    private final Map<String, Element> equipment = new HashMap<>();

    /** Devices are put in the order of their {@link Kind}, and keep their order within it. */
    public Network(List<Bus> buses, List<Line> lines, List<? extends Device> devices) {
        this.buses = List.copyOf(buses);
        this.lines = List.copyOf(lines);
        this.devices = devices.stream()
                .map(Device.class::cast)
                .sorted(Comparator.comparing(Device::kind))
                .toList();
        for (int i = 0; i < buses.size(); i++) {
            busIndex.putIfAbsent(buses.get(i).id(), i);
        }
        for (int i = 0; i < lines.size(); i++) {
            lineIndex.putIfAbsent(lines.get(i).id(), i);
            equipment.putIfAbsent(lines.get(i).id(), lines.get(i));
        }
        this.devices.forEach(device -> equipment.putIfAbsent(device.id(), device));
    }

    public List<Bus> buses() {
        return buses;
    }

    public List<Line> lines() {
        return lines;
    }

    public List<Device> devices() {
        return devices;
    }

    /** The devices of one type, as in {@code devices(Battery.class)}. */
    public <T extends Device> List<T> devices(Class<T> type) {
        return devices.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Buses, then lines, then devices. */
    public List<Element> elements() {
        List<Element> all = new ArrayList<>(buses);
        all.addAll(lines);
        all.addAll(devices);
        return Collections.unmodifiableList(all);
    }

    public boolean hasBus(String id) {
        return busIndex.containsKey(id);
    }

    public Bus bus(String id) {
        return buses.get(busIndex(id));
    }

    public int busIndex(String id) {
        return indexIn(busIndex, Kind.BUS, id);
    }

    public int lineIndex(String id) {
        return indexIn(lineIndex, Kind.LINE, id);
    }

    /** The line or device with this ID. */
    public Optional<Element> equipment(String id) {
        return Optional.ofNullable(equipment.get(id));
    }

    private static int indexIn(Map<String, Integer> indices, Kind kind, String id) {
        Integer index = indices.get(id);
        if (index == null) {
            throw new IllegalArgumentException("There is no " + kind.label(id));
        }
        return index;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Network that
                && buses.equals(that.buses)
                && lines.equals(that.lines)
                && devices.equals(that.devices);
    }

    @Override
    public int hashCode() {
        return Objects.hash(buses, lines, devices);
    }
}

package io.gridmend.network;

import java.util.Optional;

/** A solar unit. It follows a grid and cannot form one. */
public record Pv(String id, String bus, double kw, Optional<String> profile, double efficiency, double maxKvar)
        implements Device {
    @Override
    public Kind kind() {
        return Kind.PV;
    }
}

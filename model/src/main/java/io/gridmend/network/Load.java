package io.gridmend.network;

import java.util.Optional;
import java.util.OptionalDouble;

/** A load that can be shed in part, at its own price or else that of its class. */
public record Load(
        String id,
        String bus,
        double kw,
        double kvar,
        boolean critical,
        Optional<String> profile,
        OptionalDouble shedPerKwh)
        implements Device {
    @Override
    public Kind kind() {
        return Kind.LOAD;
    }
}

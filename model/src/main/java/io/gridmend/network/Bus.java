package io.gridmend.network;

import java.util.Optional;

/** A node of the network, with its nominal line-to-line voltage. */
public record Bus(String id, double kv, Optional<Position> position) implements Element {
    @Override
    public Kind kind() {
        return Kind.BUS;
    }
}

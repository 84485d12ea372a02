package io.gridmend.network;

/** A connection to the upstream grid. An unlimited import or export is infinite. */
public record Grid(String id, String bus, double voltagePu, double maxImportKw, double maxExportKw, double pricePerKwh)
        implements Source {
    @Override
    public Kind kind() {
        return Kind.GRID;
    }
}

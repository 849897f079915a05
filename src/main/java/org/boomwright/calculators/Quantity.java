package org.boomwright.calculators;

/**
 * The names of an input, a result or a column; see {@link Unit#of}.
 *
 * @param key the name in files and addresses, which ends in the unit and never changes
 */
public record Quantity(String key, String label, String symbol, Unit unit) {
    /** The plain name and the symbol: "Spring rate k". */
    public String title() {
        return symbol.isEmpty() ? label : label + " " + symbol;
    }

    /** The title and the unit: "Spring rate k (N/mm)". */
    public String heading() {
        return unit == Unit.NONE ? title() : title() + " (" + unit.symbol() + ")";
    }
}

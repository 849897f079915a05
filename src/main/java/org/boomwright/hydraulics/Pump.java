package org.boomwright.hydraulics;

/** A variable pump that draws constant power between two pressures, and gives constant flow outside them. */
public record Pump(
        double power,
        double regulationStart,
        double regulationEnd,
        double volumetricEfficiency,
        double mechanicalEfficiency) {

    /** The flow in m³/s against a load pressure. */
    public double flow(double pressure) {
        return power
                * volumetricEfficiency
                * mechanicalEfficiency
                / Math.max(regulationStart, Math.min(regulationEnd, pressure));
    }
}

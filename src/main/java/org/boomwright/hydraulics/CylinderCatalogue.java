package org.boomwright.hydraulics;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * The cylinder sizes that can be bought, in the order in which they were listed.
 *
 * @param prices of one cylinder, by {@link Cylinder#label()}, for the sizes that have one
 */
public record CylinderCatalogue(List<Cylinder> cylinders, Map<String, Double> prices) {
    private static final double SAME_SIZE = 1e-6;
    private static final double ROD_DENSITY = 7850;

    public CylinderCatalogue {
        cylinders = List.copyOf(cylinders);
        prices = Map.copyOf(prices);
        if (cylinders.isEmpty()) {
            throw new IllegalArgumentException("A catalogue needs at least one cylinder");
        }
    }

    public CylinderCatalogue(List<Cylinder> cylinders) {
        this(cylinders, Map.of());
    }

    public OptionalDouble price(Cylinder cylinder) {
        Double price = prices.isEmpty() ? null : prices.get(cylinder.label());
        return price == null ? OptionalDouble.empty() : OptionalDouble.of(price);
    }

    /** Other sizes, or these in another order, each with the price that it has here. */
    public CylinderCatalogue with(List<Cylinder> sizes) {
        Map<String, Double> kept = new HashMap<>();
        sizes.forEach(size -> price(size).ifPresent(price -> kept.put(size.label(), price)));
        return new CylinderCatalogue(sizes, kept);
    }

    Optional<Cylinder> find(double bore, double rod) {
        return cylinders.stream()
                .filter(listed ->
                        Math.abs(listed.bore() - bore) < SAME_SIZE && Math.abs(listed.rod() - rod) < SAME_SIZE)
                .findFirst();
    }

    public boolean lists(Cylinder cylinder) {
        return find(cylinder.bore(), cylinder.rod()).isPresent();
    }

    /**
     * The listed cylinder of this size or, if there is none, an estimate: interpolated between the neighbouring bores,
     * or scaled by geometric similarity beyond the smallest and the largest.
     */
    public Cylinder findOrEstimate(double bore, double rod) {
        return find(bore, rod).orElseGet(() -> estimate(bore, rod));
    }

    private Cylinder estimate(double bore, double rod) {
        Comparator<Cylinder> nearest = Comparator.<Cylinder>comparingDouble(listed -> Math.abs(listed.bore() - bore))
                .thenComparingDouble(listed -> Math.abs(listed.rod() / listed.bore() - rod / bore));
        Cylinder closest = Collections.min(cylinders, nearest);
        Cylinder below = cylinders.stream()
                .filter(listed -> listed.bore() <= bore)
                .min(nearest)
                .orElse(closest);
        Cylinder above = cylinders.stream()
                .filter(listed -> listed.bore() >= bore)
                .min(nearest)
                .orElse(closest);
        double share = above.bore() > below.bore() ? (bore - below.bore()) / (above.bore() - below.bore()) : 0;
        Blend blend = new Blend(below, above, bore, share);
        double barrelPerStroke =
                blend.of(listed -> Math.max(0, listed.massPerStroke() - ROD_DENSITY * listed.rodArea()), 2);
        return new Cylinder(
                bore,
                rod,
                blend.of(Cylinder::deadLength, 1),
                blend.of(Cylinder::baseMass, 3),
                barrelPerStroke + ROD_DENSITY * Math.PI / 4 * rod * rod,
                blend.of(Cylinder::pinDiameter, 1),
                blend.of(Cylinder::maxStroke, 1));
    }

    private record Blend(Cylinder below, Cylinder above, double bore, double share) {
        /** Mixes a property of both neighbours, each scaled with the given power of the bore. */
        double of(ToDoubleFunction<Cylinder> property, int power) {
            return (1 - share) * property.applyAsDouble(below) * Math.pow(bore / below.bore(), power)
                    + share * property.applyAsDouble(above) * Math.pow(bore / above.bore(), power);
        }
    }
}

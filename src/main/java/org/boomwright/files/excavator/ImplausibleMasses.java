package org.boomwright.files.excavator;

import java.util.List;
import org.boomwright.excavator.Excavator;
import org.boomwright.input.Numbers;

/** Finds a main part whose mass does not go with the others', as after a slip of the unit or of the decimal mark. */
final class ImplausibleMasses {
    private static final double LIMIT = 8;

    /** The usual shares of the whole are the rounded means of the built-in machines, of 16 to 100 t. */
    private record Part(String name, double mass, double usualShare) {}

    private ImplausibleMasses() {}

    static List<String> in(Excavator machine) {
        List<Part> parts = List.of(
                new Part("undercarriage", machine.undercarriage().mass(), 0.44),
                new Part("platform", machine.platform().mass(), 0.40),
                new Part("boom", machine.boom().mass(), 0.08),
                new Part("stick", machine.stick().mass(), 0.04),
                new Part("bucket", machine.bucket().mass(), 0.04));
        // The median, since the faulty mass is among these.
        double whole = parts.stream()
                .mapToDouble(part -> part.mass / part.usualShare)
                .sorted()
                .toArray()[parts.size() / 2];
        return parts.stream()
                .filter(part -> Math.abs(Math.log(part.mass / part.usualShare / whole)) > Math.log(LIMIT))
                .map(part -> "The " + part.name + " weighs " + Numbers.significant(part.mass, 6)
                        + " kg, where the other parts suggest about " + Numbers.significant(part.usualShare * whole, 2)
                        + " kg. Check its unit and its decimal mark.")
                .toList();
    }
}

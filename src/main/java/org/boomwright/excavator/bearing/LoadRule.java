package org.boomwright.excavator.bearing;

/** A maker's rule that turns a bearing's loads into the point to look up in its limit diagram. */
public sealed interface LoadRule {
    double force(Bearing.Factors factors, double axial, double radial);

    double moment(Bearing.Factors factors, double tilting);

    /** Rothe Erde's rule, with the factors that each bearing brings. */
    record RotheErde() implements LoadRule {
        @Override
        public double force(Bearing.Factors factors, double axial, double radial) {
            return (factors.axial() * axial + factors.radial() * radial) * factors.safety();
        }

        @Override
        public double moment(Bearing.Factors factors, double tilting) {
            return factors.moment() * tilting * factors.safety();
        }
    }

    /** INA's rule, whose three factors the designer reads from the maker's tables and chart. */
    record Ina(double application, double safety, double radialFactor) implements LoadRule {
        @Override
        public double force(Bearing.Factors factors, double axial, double radial) {
            return axial * application * safety * radialFactor;
        }

        @Override
        public double moment(Bearing.Factors factors, double tilting) {
            return tilting * application * safety * radialFactor;
        }
    }
}

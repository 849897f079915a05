package org.boomwright.grains;

import org.boomwright.input.Require;

/** How a grain bounces, slides and rolls on something. */
public record Surface(double restitution, double friction, double rolling) {
    public Surface {
        Require.between("restitution", restitution, 0.01, 1);
        Require.between("friction", friction, 0, 2);
        Require.between("rolling", rolling, 0, 2);
    }

    /** Tsuji's α, with which a Hertzian contact rebounds at this restitution. */
    public double damping() {
        double log = StrictMath.log(restitution);
        return -Math.sqrt(5) * log / Math.sqrt(log * log + Math.PI * Math.PI);
    }
}

package org.boomwright.loader;

import java.util.List;
import java.util.Locale;
import org.boomwright.loader.mechanism.Joint;
import org.boomwright.loader.mechanism.LinkageType;

/** The nine joints of a Z-bar, and the cutting edge. Each stands for a {@link Joint}. */
public enum Pin {
    O3,
    O23,
    O24,
    O33,
    O4,
    O5,
    O54,
    O56,
    O46,
    OW;

    private static final List<Pin> JOINTS = List.of(O3, O23, O24, O33, O4, O5, O54, O56, O46);

    /** All but the cutting edge. */
    public static List<Pin> joints() {
        return JOINTS;
    }

    /** The pin with a joint's symbol, which a Z-bar must have. */
    public static Pin of(Joint joint) {
        return valueOf(joint.symbol().toUpperCase(Locale.ROOT));
    }

    /** The joint with this symbol, which the type must have. */
    public Joint in(LinkageType type) {
        return type == LinkageType.Z_BAR
                ? type.points().get(ordinal())
                : type.points().stream()
                        .filter(joint -> joint.symbol().equals(symbol()))
                        .findFirst()
                        .orElseThrow(
                                () -> new IllegalArgumentException("A " + type.key() + " linkage has no " + symbol()));
    }

    public String symbol() {
        return in(LinkageType.Z_BAR).symbol();
    }

    public String plainName() {
        return in(LinkageType.Z_BAR).plainName();
    }
}

package org.boomwright.loader;

import java.util.List;

/**
 * The nine joints and the cutting edge. The digits are the bodies: 2 front frame, 3 boom, 4 bucket, 5 rocker, 6 link.
 */
public enum Pin {
    O3("O3", "Boom pivot"),
    O23("O23", "Boom cylinder on the frame"),
    O24("O24", "Bucket cylinder on the frame"),
    O33("O33", "Boom cylinder on the boom"),
    O4("O4", "Bucket hinge"),
    O5("O5", "Rocker pivot"),
    O54("O54", "Bucket cylinder on the rocker"),
    O56("O56", "Link on the rocker"),
    O46("O46", "Link on the bucket"),
    OW("Ow", "Cutting edge");

    private static final List<Pin> JOINTS = List.of(O3, O23, O24, O33, O4, O5, O54, O56, O46);

    private final String symbol;
    private final String plainName;

    Pin(String symbol, String plainName) {
        this.symbol = symbol;
        this.plainName = plainName;
    }

    /** All but the cutting edge. */
    public static List<Pin> joints() {
        return JOINTS;
    }

    public String symbol() {
        return symbol;
    }

    public String plainName() {
        return plainName;
    }
}

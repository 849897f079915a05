package org.boomwright.excavator;

/** Why a machine cannot dig in a pose. */
public enum PoseFault {
    NOT_ASSEMBLED("The cylinders and links do not fit together"),
    TOO_CLOSE("The tip is not beyond the front tipping edge"),
    TIPS_OVER("The machine tips over without any digging force"),
    CANNOT_HOLD("A cylinder cannot hold the attachment's own weight");

    private final String label;

    PoseFault(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}

package org.boomwright.excavator;

/** Where the attachment points, seen from the undercarriage. It decides which edges the machine can tip over. */
public enum Heading {
    ALONG("Along the tracks", 0),
    ACROSS("Across the tracks", Math.PI / 2);

    private final String label;
    private final double slewAngle;

    Heading(String label, double slewAngle) {
        this.label = label;
        this.slewAngle = slewAngle;
    }

    public String label() {
        return label;
    }

    public double slewAngle() {
        return slewAngle;
    }

    double frontEdge(Undercarriage undercarriage) {
        return this == ALONG ? undercarriage.frontEdge() : undercarriage.sideEdge();
    }

    double rearEdge(Undercarriage undercarriage) {
        return this == ALONG ? undercarriage.rearEdge() : -undercarriage.sideEdge();
    }

    double massCentre(Undercarriage undercarriage) {
        return this == ALONG ? undercarriage.centre().x() : 0;
    }
}

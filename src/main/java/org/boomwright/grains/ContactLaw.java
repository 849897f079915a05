package org.boomwright.grains;

/** The constants of Hertz and Mindlin's contact between a grain and one kind of thing. */
record ContactLaw(
        double normalModulus, double slidingModulus, double damping, double friction, double rollingFriction) {

    static ContactLaw betweenGrains(Material material) {
        return of(material, material.grain(), 1);
    }

    /** A rigid wall is twice as stiff as another grain. */
    static ContactLaw onWall(Material material, Surface surface) {
        return of(material, surface, 2);
    }

    private static ContactLaw of(Material material, Surface surface, double stiffening) {
        double modulus = 4 * stiffening * material.shearModulus();
        return new ContactLaw(
                modulus / (3 * (1 - material.poisson())),
                modulus / (2 - material.poisson()),
                surface.damping(),
                surface.friction(),
                surface.rolling());
    }
}

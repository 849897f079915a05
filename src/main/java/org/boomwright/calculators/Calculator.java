package org.boomwright.calculators;

import java.util.List;

/** A small design calculation. Implementations hold no state, so one instance serves every user. */
public interface Calculator {
    Description description();

    /** Every input, in the order of the form. */
    List<InputGroup> inputs();

    /** Further cases worth a look, beside the worked example. */
    default List<Preset> presets() {
        return List.of();
    }

    /**
     * Calculates, with a bounded amount of work.
     *
     * @param values each inside its declared range
     * @throws org.boomwright.input.InputException made by {@link Input#refusal}, if the values do not fit together
     */
    Results calculate(Values values);
}

package org.boomwright.loader.checks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.study.StudyValue;

/** Where the model is less than fair to some linkage types, for a designer who ranks them together. */
public final class TypeCautions {
    private TypeCautions() {}

    public static boolean massFavoursSome(LoaderStudy study, Collection<LinkageType> types) {
        return !study.isOn(StudyValue.DESIGN_MASS) && types.stream().anyMatch(type -> !type.pistonSideDigs());
    }

    /** Empty for a single type. */
    public static List<String> about(LoaderStudy study, Collection<LinkageType> types) {
        List<String> cautions = new ArrayList<>();
        if (types.size() < 2) {
            return cautions;
        }
        if (massFavoursSome(study, types)) {
            cautions.add(
                    "The mass (K5) favours linkages whose rod side digs, the parallel and the tool carrier. It sizes"
                            + " the steel for one dig, which hardly bends their booms, and knows no torsion, buckling or least"
                            + " section. To compare types, size the mass for design loads.");
        }
        if (study.packaging().isEmpty()) {
            cautions.add(
                    "Clearances are not checked, so a type may win with a link that runs through its bucket or axle.");
        }
        cautions.add("All types get the study's masses of a lever and a link, and its number of bucket cylinders. Only"
                + " the Z-bar's model has been compared with a production machine.");
        return cautions;
    }
}

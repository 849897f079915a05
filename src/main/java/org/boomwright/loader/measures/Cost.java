package org.boomwright.loader.measures;

import static org.boomwright.loader.study.StudyValue.CYLINDER_PRICE;
import static org.boomwright.loader.study.StudyValue.JOINT_PRICE;
import static org.boomwright.loader.study.StudyValue.PIN_PRICE;
import static org.boomwright.loader.study.StudyValue.STEEL_PRICE;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.boomwright.hydraulics.Cylinder;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Drive;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.criteria.CycleLoads;
import org.boomwright.loader.forces.Steelwork;
import org.boomwright.loader.study.StudyValue;

/**
 * What the parts in which variants differ cost for one machine. The masses are those of K5.
 *
 * @param steel boom, levers and links
 * @param pins with the bores, bushes and seals of their joints
 */
public record Cost(double steel, double pins, double cylinders) {
    private static final List<StudyValue> PRICES = List.of(STEEL_PRICE, PIN_PRICE, JOINT_PRICE, CYLINDER_PRICE);

    public static Cost of(Scoring scoring) {
        Loader loader = scoring.loader();
        LoaderStudy study = loader.study();
        CycleLoads.MassParts mass = scoring.mass();
        Steelwork steelwork = new Steelwork(loader);
        int pins = loader.design().linkage().type().joints().stream()
                .mapToInt(steelwork::pins)
                .sum();
        return new Cost(
                study.get(STEEL_PRICE) * (mass.boom() + mass.rocker() + mass.link()),
                study.get(PIN_PRICE) * mass.pins() + study.get(JOINT_PRICE) * pins,
                cylinders(loader, Drive.BOOM) + cylinders(loader, Drive.BUCKET));
    }

    public double total() {
        return steel + pins + cylinders;
    }

    /** The prices in force, and which of them are assumed. */
    public static String basis(LoaderStudy study) {
        int priced = study.catalogue().prices().size();
        return "Cost is an estimate for comparing variants, without bucket, hoses, assembly or tooling. Prices: "
                + PRICES.stream().map(price -> inWords(study, price)).collect(Collectors.joining(", ")) + "."
                + (priced == 0
                        ? ""
                        : " The catalogue's own price counts instead for " + priced + " of its "
                                + study.catalogue().cylinders().size() + " cylinder sizes.");
    }

    private static String inWords(LoaderStudy study, StudyValue price) {
        return price.label().toLowerCase(Locale.ROOT) + " " + Numbers.plain(study.get(price)) + "\u00a0"
                + price.unit().symbol() + (study.find(price).isPresent() ? "" : " (assumed)");
    }

    private static double cylinders(Loader loader, Drive drive) {
        LoaderStudy study = loader.study();
        Cylinder cylinder = loader.design().cylinder(drive);
        double byMass = study.get(CYLINDER_PRICE)
                * cylinder.mass(loader.range().travel(drive).stroke());
        return study.machine().cylinders(drive)
                * study.catalogue().price(cylinder).orElse(byMass);
    }
}

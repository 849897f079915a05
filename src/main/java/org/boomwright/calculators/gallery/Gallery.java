package org.boomwright.calculators.gallery;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.boomwright.calculators.Calculator;
import org.boomwright.calculators.Description;
import org.boomwright.calculators.Input;
import org.boomwright.calculators.Values;
import org.boomwright.calculators.backlash.SlewingDriveBacklash;
import org.boomwright.calculators.carousel.VerticalCarouselDrive;
import org.boomwright.calculators.clutch.BallSafetyClutch;
import org.boomwright.calculators.grab.GrabMotion;
import org.boomwright.calculators.gripper.StraightLineGripper;
import org.boomwright.calculators.haul.HaulFleetSize;
import org.boomwright.calculators.limiter.CraneOverloadLimiter;
import org.boomwright.calculators.mounts.CylinderMounts;
import org.boomwright.calculators.odometry.WheelOdometryResolution;
import org.boomwright.calculators.towercrane.TowerCraneSlewingDynamics;
import org.boomwright.calculators.warehouse.WarehouseVehicleDrive;
import org.boomwright.hydraulics.CylinderCatalogue;
import org.boomwright.input.InputException;

/** All calculators, those closest to a machine designer's work first. */
public final class Gallery {
    private final List<Calculator> calculators;

    public Gallery(CylinderCatalogue catalogue) {
        calculators = List.of(
                new CylinderMounts(catalogue),
                new GrabMotion(),
                new StraightLineGripper(),
                new CraneOverloadLimiter(),
                new TowerCraneSlewingDynamics(),
                new SlewingDriveBacklash(),
                new BallSafetyClutch(),
                new VerticalCarouselDrive(),
                new WarehouseVehicleDrive(),
                new WheelOdometryResolution(),
                new HaulFleetSize());
    }

    public List<Calculator> all() {
        return calculators;
    }

    public Optional<Calculator> find(String name) {
        return calculators.stream()
                .filter(calculator -> calculator.description().name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** Refuses an unknown name, and lists the known ones. */
    public Calculator named(String name) {
        return find(name)
                .orElseThrow(() -> new InputException(
                        name,
                        "is not a calculator; there are "
                                + calculators.stream()
                                        .map(calculator ->
                                                calculator.description().name())
                                        .collect(joining(", "))));
    }

    /** Those whose title, subject, question, keywords or inputs hold every word, in any letter case. */
    public List<Calculator> search(String words) {
        List<String> wanted = List.of(words.toLowerCase(Locale.ROOT).split("[\\s,-]+", -1));
        return calculators.stream()
                .filter(calculator -> wanted.stream().allMatch(searchText(calculator)::contains))
                .toList();
    }

    private static String searchText(Calculator calculator) {
        Description about = calculator.description();
        return Stream.concat(
                        Stream.of(
                                about.name(),
                                about.title(),
                                about.subject().title(),
                                about.question(),
                                about.keywords()),
                        Values.example(calculator).inputs().stream().map(Input::title))
                .collect(joining(" "))
                .toLowerCase(Locale.ROOT);
    }
}

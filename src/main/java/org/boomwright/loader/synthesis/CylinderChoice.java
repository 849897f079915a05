package org.boomwright.loader.synthesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.boomwright.hydraulics.Cylinder;
import org.boomwright.loader.Check;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.Drive;
import org.boomwright.loader.DriveChecks;
import org.boomwright.loader.Loader;
import org.boomwright.loader.WorkingRange;
import org.boomwright.loader.forces.Lifting;
import org.boomwright.loader.study.StudyValue;

/** The lightest cylinders that suit a geometry or, if none do, those that come closest; with their checks. */
record CylinderChoice(Cylinder boom, Cylinder bucket, List<Check> checks) {

    static CylinderChoice of(WorkingRange range, List<Cylinder> catalogue) {
        DriveChecks drives = new DriveChecks(range);
        List<Cylinder> booms = shortList(drives, Drive.BOOM, range, catalogue);
        List<Cylinder> buckets = shortList(drives, Drive.BUCKET, range, catalogue);
        int boom = 0;
        int bucket = 0;
        while (true) {
            List<Check> checks = drives.all(booms.get(boom), buckets.get(bucket));
            CylinderChoice choice = new CylinderChoice(booms.get(boom), buckets.get(bucket), checks);
            if (boom + 1 < booms.size() && choice.tooWeak(Drive.BOOM, range)) {
                boom++;
            } else if (bucket + 1 < buckets.size() && choice.tooWeak(Drive.BUCKET, range)) {
                bucket++;
            } else {
                return choice;
            }
        }
    }

    /** Those that pass all but the lift check, the lightest first; or else the one that fails by least. */
    private static List<Cylinder> shortList(
            DriveChecks drives, Drive drive, WorkingRange range, List<Cylinder> catalogue) {
        List<Cylinder> passed = new ArrayList<>();
        Cylinder closest = catalogue.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (Cylinder cylinder : catalogue) {
            double violation = drives.screenViolation(drive, cylinder);
            if (violation == 0) {
                passed.add(cylinder);
            } else if (violation < least) {
                least = violation;
                closest = cylinder;
            }
        }
        double stroke = range.travel(drive).stroke();
        passed.sort(Comparator.comparingDouble(cylinder -> cylinder.mass(stroke)));
        return passed.isEmpty() ? List.of(closest) : passed;
    }

    /** For the payload, or for the required lift capacity at a few heights. */
    private boolean tooWeak(Drive drive, WorkingRange range) {
        Constraint lift = drive == Drive.BOOM ? Constraint.BOOM_LIFT : Constraint.BUCKET_LIFT;
        if (checks.stream().anyMatch(check -> check.constraint() == lift && !check.holds())) {
            return true;
        }
        OptionalDouble capacity = range.study().find(StudyValue.LIFT_CAPACITY);
        if (capacity.isEmpty()) {
            return false;
        }
        Loader loader = new Loader(range, boom, bucket);
        return DoubleStream.of(0, 0.25, 0.5, 0.75, 1)
                .mapToObj(share -> range.rolledBack(range.keyPoses().lift().at(share)))
                .anyMatch(pose -> Lifting.inBucket(loader, pose).held(drive) < capacity.getAsDouble());
    }
}

package org.boomwright.loader.synthesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.boomwright.hydraulics.Cylinder;
import org.boomwright.loader.Check;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.Drive;
import org.boomwright.loader.DriveChecks;
import org.boomwright.loader.WorkingRange;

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
            if (breaks(checks, Constraint.BOOM_LIFT) && boom + 1 < booms.size()) {
                boom++;
            } else if (breaks(checks, Constraint.BUCKET_LIFT) && bucket + 1 < buckets.size()) {
                bucket++;
            } else {
                return new CylinderChoice(booms.get(boom), buckets.get(bucket), checks);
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
            double violation = Check.totalViolation(drives.screen(drive, cylinder));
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

    private static boolean breaks(List<Check> checks, Constraint constraint) {
        return checks.stream().anyMatch(check -> check.constraint() == constraint && !check.holds());
    }
}

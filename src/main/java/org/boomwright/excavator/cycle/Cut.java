package org.boomwright.excavator.cycle;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.boomwright.excavator.Excavator;
import org.boomwright.excavator.JointAngles;
import org.boomwright.excavator.Member;
import org.boomwright.excavator.Pose;
import org.boomwright.geometry.Vec2;
import org.boomwright.input.InputException;
import org.boomwright.input.Numbers;

/**
 * The straight push and the curl that together cut one bucket load from a pile.
 *
 * @param mass of the soil that is cut
 */
public record Cut(double crowdDistance, double curlAngle, double mass) {

    static Cut of(Excavator shovel, ShovelTask task) {
        ShovelTask.Pile pile = task.pile();
        double radius = tipFromBucketJoint(shovel).length();
        double volume = pile.fillFactor() * shovel.bucketVolume() / pile.swellFactor();
        UnivariateFunction excess = curl -> crowd(task, radius, curl) * height(task, radius, curl) / 2
                + radius * radius * (curl - Math.sin(curl)) / 2
                - volume / shovel.bucketWidth();
        double fullCurl = task.tipLineAngle() + Math.PI / 2;
        if (excess.value(fullCurl) <= 0) {
            throw new InputException(
                    "fill_factor",
                    "one cut cannot yield " + Numbers.significant(volume, 3)
                            + " m³ from this pile; lower the fill factor or the face angle");
        }
        double curl = new BrentSolver(1e-12).solve(200, excess, 0, fullCurl);
        return new Cut(crowd(task, radius, curl), curl, volume * shovel.work().soilDensity());
    }

    /** In the frame of the back plate, with the jaw closed. */
    static Vec2 tipFromBucketJoint(Excavator shovel) {
        Pose level = shovel.pose(JointAngles.ZERO).orElseThrow();
        return level.tip().minus(level.joint(Member.BUCKET));
    }

    private static double height(ShovelTask task, double radius, double curl) {
        return radius * (Math.sin(task.tipLineAngle()) + Math.sin(curl - task.tipLineAngle()));
    }

    private static double crowd(ShovelTask task, double radius, double curl) {
        return height(task, radius, curl) / Math.tan(task.pile().faceAngle())
                - radius * (Math.cos(curl - task.tipLineAngle()) - Math.cos(task.tipLineAngle()));
    }
}

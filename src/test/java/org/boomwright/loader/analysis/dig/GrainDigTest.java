package org.boomwright.loader.analysis.dig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boomwright.files.dig.StoredDigJson;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.geometry.Gravity;
import org.boomwright.geometry.Vec2;
import org.boomwright.grains.Effort;
import org.boomwright.grains.Material;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Loaders;
import org.boomwright.loader.Variant;
import org.boomwright.loader.analysis.cycle.CycleSample;
import org.boomwright.loader.analysis.cycle.Digging;
import org.boomwright.loader.analysis.cycle.WorkCycle;
import org.boomwright.loader.analysis.pace.Pace;
import org.boomwright.loader.study.Packaging;
import org.boomwright.loader.study.StudyValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GrainDigTest {
    private static final LoaderStudy STUDY = LoaderExample.checkedStudy();
    private static final Material COARSE = Stock.GRAVEL.material(STUDY).scaled(2.2);

    private static DigPlan plan(Variant variant, Digging digging, double depth) {
        return new DigPlan(variant, digging, Pace.MACHINE, new Heap(COARSE, Math.toRadians(35), depth));
    }

    private static DugPile dug(LoaderStudy study, DigPlan plan) {
        return GrainDig.run(study, plan, 1, Effort.on(1), GrainDig.Onlooker.NOBODY);
    }

    static Stream<DigPlan> plans() {
        List<Variant> variants = Loaders.ofEachType();
        return IntStream.range(0, variants.size())
                .mapToObj(type -> plan(variants.get(type), Digging.values()[type % 3], 0));
    }

    @ParameterizedTest
    @MethodSource("plans")
    void everyTypeFillsItsBucketAndTheStoredDigPlaysTheSameCycle(DigPlan plan) {
        DugPile pile = dug(STUDY, plan);
        DugPile stored = StoredDigJson.readResult(
                        StoredDigJson.write(new StoredDigJson.Result(List.of(pile), new byte[0])))
                .piles()
                .get(0);
        WorkCycle cycle =
                Replay.of(STUDY, StoredDigJson.readPlan(StoredDigJson.write(plan), STUDY.catalogue()), stored);
        CycleSample lastInGrains = cycle.samples().get(pile.loads().size() - 1);
        CycleSample carrying = cycle.samples().get(pile.loads().size());

        assertThat(pile.stall()).isEmpty();
        assertThat(pile.filledMass() / STUDY.payload()).isBetween(0.6, 1.2);
        assertThat(cycle.course().output()).isEqualTo(pile.output());
        assertThat(lastInGrains.payload()).isZero();
        assertThat(carrying.resistance()).isEqualTo(Vec2.ZERO);
        assertThat(-lastInGrains.resistance().y() / Gravity.G).isCloseTo(carrying.payload(), withinPercentage(10));
        assertThat(cycle.samples()).allMatch(sample -> cycle.oilDemand(sample) < 1 + 1e-6);
    }

    @Test
    void aDeeperDigTakesMoreWorkAndSlipperyGroundLess() {
        Variant production = LoaderExample.variant("V.001");
        DigPlan deep = plan(production, Digging.STRAIGHT, 0.3);
        LoaderStudy slippery = STUDY.with(StudyValue.ADHESION, 0.3);
        DugPile gripping = dug(STUDY, deep);
        DugPile slipping = dug(slippery, deep);

        assertThat(gripping.work())
                .isGreaterThan(
                        1.2 * dug(STUDY, plan(production, Digging.STRAIGHT, 0)).work());
        assertThat(slipping.work()).isLessThan(0.9 * gripping.work());
        assertThat(Replay.of(slippery, deep, slipping).course().slip()).isGreaterThan(0.1);
    }

    /** The points are those of the reference dig's profile. */
    @Test
    void theProfileIsTheSameWhereverTheOutlineStartsAndWhicheverWayItRuns() {
        List<Vec2> profile = BucketProfile.of(STUDY).profile();
        Packaging usual = STUDY.envelopes();
        List<Vec2> outline = new ArrayList<>(usual.bucketOutline());
        outline.add(new Vec2(1.1, 0.3));
        Collections.reverse(outline);
        Collections.rotate(outline, 4);
        Packaging redrawn = new Packaging(outline, List.of());

        assertThat(profile).hasSize(12);
        assertThat(profile.get(1).distanceTo(new Vec2(-0.1285, 0.0321))).isCloseTo(0, within(1e-3));
        assertThat(profile.get(11).distanceTo(new Vec2(-0.497, 1.153))).isCloseTo(0, within(1e-3));
        assertThat(BucketProfile.of(STUDY.withPackaging(redrawn)).profile()).isEqualTo(profile);
    }

    @Test
    void sandIsRefusedAtOnce() {
        assertThatThrownBy(() -> new Heap(COARSE.scaled(0.02), 0.6, 0).requireAffordable(STUDY))
                .hasMessageContaining("limit");
    }
}

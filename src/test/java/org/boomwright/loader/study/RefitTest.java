package org.boomwright.loader.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.boomwright.loader.study.StudyValue.*;

import org.boomwright.files.loader.LoaderExample;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.analysis.DataSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefitTest {
    private final LoaderStudy example = LoaderExample.checkedStudy();

    /** The data sheet finds these by posing and balancing a real linkage, one that holds the carry angle. */
    @Test
    void theFiguresWithoutALinkageAreThoseOfAGoodOne() {
        DataSheet sheet = new DataSheet(
                Loader.of(example, LoaderExample.variant("V.271").design()).orElseThrow());
        MachineFigures figures = new MachineFigures(example);

        assertThat(figures.hingeHeight())
                .isCloseTo(sheet.dumping(example.keyPoses().top()).o4().y(), within(1e-9));
        assertThat(figures.reach())
                .isCloseTo(sheet.reach(sheet.dumping(example.keyPoses().top())), within(1e-9));
        assertThat(figures.tippingLoad(0).orElseThrow())
                .isCloseTo(sheet.straightTippingLoad().orElseThrow(), withinPercentage(0.5));
        assertThat(figures.ratedLoad().orElseThrow())
                .isCloseTo(sheet.ratedLoad().orElseThrow(), withinPercentage(0.5));
    }

    @Test
    void whatIsMetAlreadyChangesNothing() {
        Brochure brochure = Brochure.EMPTY
                .with(BROCHURE_MASS, 19_000)
                .with(BROCHURE_HINGE_HEIGHT, 4.3)
                .with(BROCHURE_DUMP_CLEARANCE, 3)
                .with(BROCHURE_REACH, 1.25)
                .with(BROCHURE_TIPPING_TURN, 12_000)
                .with(BROCHURE_RAISE_TIME, 5.5)
                .withTyre(Tyre.parse("Tyre", "23.5R25"));
        LoaderStudy fitted = Refit.to(example, brochure);

        assertThat(Refit.to(example, Brochure.EMPTY)).isEqualTo(example);
        assertThat(Refit.to(fitted, brochure)).isEqualTo(fitted);
    }

    @Test
    void aNewFigureKeepsThoseThatWereMet() {
        LoaderStudy reaching = edit(example, BROCHURE_REACH, 1.2);
        LoaderStudy balanced = edit(reaching, BROCHURE_TIPPING_TURN, 10_000);
        LoaderStudy higher = edit(balanced, BROCHURE_HINGE_HEIGHT, 4.4);
        MachineFigures figures = new MachineFigures(higher);

        assertThat(figures.hingeHeight()).isCloseTo(4.4, within(2e-4));
        assertThat(figures.reach()).isCloseTo(1.2, within(2e-4));
        assertThat(figures.ratedLoad().orElseThrow()).isCloseTo(5000, within(2.0));
        assertThat(higher.machine().bucket()).isEqualTo(example.machine().bucket());
        assertThat(higher.keyPoses().top()).isCloseTo(example.keyPoses().top(), within(1e-3));
    }

    @Test
    void aNewFigureUndoesNoValueThatWasSetByHand() {
        LoaderStudy byHand = edit(example, BROCHURE_BUCKET, 3).with(BUCKET_VOLUME, 3.3);

        assertThat(edit(byHand, BROCHURE_REACH, 1.2).get(BUCKET_VOLUME)).isEqualTo(3.3);
    }

    @Test
    void aGivenBoomSwingsFurtherForAHigherHinge() {
        LoaderStudy kept = edit(edit(example, BROCHURE_BOOM_LENGTH, 2.707), BROCHURE_PIVOT_HEIGHT, 1.997);
        LoaderStudy higher = edit(kept, BROCHURE_HINGE_HEIGHT, 4.2);

        assertThat(higher.keyPoses().top()).isCloseTo(Math.asin((4.2 - 1.997) / 2.707), within(1e-4));
        assertThat(higher.searchBox()).isEqualTo(example.searchBox());
    }

    @Test
    void theOutlineFollowsTheCuttingEdge() {
        Vec2 edge =
                edit(example, BUCKET_LENGTH, 1.5).envelopes().bucketOutline().get(0);

        assertThat(edge.distanceTo(Vec2.polar(1.5, Math.toRadians(-14.79)))).isLessThan(0.002);
    }

    /** Half the rim plus the section's height, by hand. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            23.5R25 | 0.789 | 0.597
            17,5-25 L3 | 0.669 | 0.444
            405/70 r 20 | 0.538 | 0.405
            35/65-33 | 0.997 | 0.889
            """)
    void aTyreSizeGivesRadiusAndWidth(String size, double radius, double width) {
        Tyre tyre = Tyre.parse("Tyre", size);

        assertThat(tyre.radius()).isCloseTo(radius, within(1e-3));
        assertThat(tyre.width()).isCloseTo(width, within(1e-3));
    }

    private static LoaderStudy edit(LoaderStudy study, StudyValue value, double number) {
        return Refit.afterEdit(study, study.with(value, number));
    }
}

package org.boomwright.ui.loader.machine;

import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.vaadin.flow.component.button.Button;
import java.util.Arrays;
import org.boomwright.geometry.Vec2;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.study.MachineFigures;
import org.boomwright.loader.study.OptionalCheck;
import org.boomwright.loader.study.Packaging;
import org.boomwright.loader.study.StudyValue;
import org.boomwright.server.ViewTest;
import org.boomwright.study.Studies;
import org.boomwright.study.loader.LoaderStudies;
import org.junit.jupiter.api.Test;

class MachineViewTest extends ViewTest {
    private static final String PUBLISHED = "as published";
    private static final String CORNERS = "Corners: x and y in m, one to a line";

    @Test
    void labelsTellTheValuesApart() {
        assertThat(Arrays.stream(StudyValue.values())
                        .filter(value -> !value.isBrochure())
                        .map(StudyValue::label))
                .doesNotHaveDuplicates();
    }

    @Test
    void errorsNameLabelsAndNeverKeys() {
        open(newExample("15 t") + "machine?tab=boom");
        type("Boom length", "1");
        assertThat(text())
                .contains("Not saved. Dig depth: puts the bucket hinge", "“Boom length”")
                .doesNotContain("_m");

        type("Boom length", "2.707");
        click("Hydraulics");
        type("Regulation ends at", "10");
        assertThat(text())
                .contains("Regulation ends at: must not be below “Regulation starts at”")
                .doesNotContain("_MPa");
    }

    @Test
    void aTypedHingeHeightAndReachRefitTheMachine() {
        open(newExample("15 t") + "machine");
        assertThat(text()).contains("4005", "best variant");
        type("Hinge height", "4200");
        type("Reach", "1250");
        type("Dump clearance", "4000");
        assertThat(text()).contains("Not saved. Dump clearance: is 4000 mm", "below “Hinge height”");
        type("Dump clearance", "3000");

        MachineFigures figures = new MachineFigures(stored());
        assertThat(figures.hingeHeight()).isCloseTo(4.2, within(2e-4));
        assertThat(figures.reach()).isCloseTo(1.25, within(2e-4));
        click("Boom and bucket");
        assertThat(text()).contains("Boom length " + stored().machine().boom().length() + " m Estimate");
    }

    @Test
    void aRefitCanBeUndone() {
        open(newExample("15 t") + "machine");
        LoaderStudy before = stored();
        type("Operating mass", "51000");
        await().pollInSameThread()
                .until(() ->
                        _get(Button.class, undo -> undo.withId("undo-edit")).isEnabled());
        click("Undo edit");

        assertThat(stored()).isEqualTo(before);
        assertThat(text()).contains("Undone.", "Operating mass kg ").doesNotContain("Estimate");
    }

    @Test
    void aStoredStudySaysWhatIsNotCheckedAndSwitchesItOn() {
        open(newExample(PUBLISHED) + "machine");
        assertThat(text()).contains("Not checked in this study: clearances,");
        click("Switch checks on…");
        assertThat(text()).contains("this one has 37.5 kW");
        click("Lift time");
        click("Switch on");

        assertThat(OptionalCheck.missingIn(stored())).containsExactly(OptionalCheck.LIFTING_TIME);
        assertThat(text()).contains("Not checked in this study: lift time.");
    }

    @Test
    void optionalValuesAreStoredOnlyWhileTheyAreGiven() {
        open(newExample(PUBLISHED) + "machine?tab=requirements");
        LoaderStudy before = stored();
        type("Return to dig to", "5");
        assertThat(text()).contains("Not saved. Return to dig from: is needed too");
        type("Return to dig from", "-35");
        assertThat(stored().get(StudyValue.RETURN_TO_DIG_MIN)).isEqualTo(Math.toRadians(-35));
        type("Return to dig from", "");
        type("Return to dig to", "");
        click("Scoring");
        click("Size the mass for design loads");
        assertThat(stored().isOn(StudyValue.DESIGN_MASS)).isTrue();
        click("Size the mass for design loads");

        assertThat(stored()).isEqualTo(before);
    }

    @Test
    void aTypeGetsItsOwnBoxWithItsFirstEdit() {
        String page = newExample(PUBLISHED) + "machine?tab=box";
        open(page);
        select("Linkage type", "Tool carrier");
        assertThat(stored().searchBoxes()).isEmpty();
        type("Link a8 to", "900");

        assertThat(stored().searchBoxes()).containsOnlyKeys(LinkageType.TOOL_CARRIER);
        open(page + "&type=tool-carrier");
        assertThat(text()).contains("Link a8 from 450", "Link a8 to 900");
    }

    @Test
    void outlinesAndZonesAreEdited() {
        open(newExample(PUBLISHED) + "machine?tab=packaging");
        click("Check clearances");
        type("Least gap", "35");
        type(CORNERS, "0 0\n1 1\n1 0\n0 1");
        assertThat(text()).contains("Not saved. Bucket outline: crosses itself");
        type(CORNERS, "1,24 -0,33\n0.2\t-0.3\n\n0.3,0.8");
        click("Add a keep-out zone");
        select("Fixed to the", "boom");

        Packaging packaging = stored().packaging().orElseThrow();
        assertThat(stored().get(StudyValue.GAP)).isEqualTo(0.035);
        assertThat(packaging.bucketOutline())
                .containsExactly(new Vec2(1.24, -0.33), new Vec2(0.2, -0.3), new Vec2(0.3, 0.8));
        assertThat(packaging.keepOut())
                .extracting(Packaging.KeepOut::on)
                .containsExactly(Packaging.Mount.BOOM, Packaging.Mount.FRAME);
    }

    @Test
    void aNewStudyKeepsItsBrochureAndMarksTheRest() {
        open("studies/new-loader?mass=19");
        type("Tyre", "large");
        assertThat(text()).contains("Tyre: \"large\" is not a tyre size");
        type("Tyre", "23.5R25");
        type("Hinge height", "4100");
        type("Breakout force", "160");
        click("Create study");

        assertThat(stored().brochure().figures()).hasSize(3);
        assertThat(text()).contains("23.5R25", "need a variant").doesNotContain("Not checked");
        click("Requirements");
        assertThat(text()).contains("Lift time 6.3 s Estimate", "Breakout force 160 kN Breakout tolerance");
    }

    private LoaderStudy stored() {
        return LoaderStudies.model(
                services.getBean(Studies.class).list(designer.id()).get(0));
    }
}

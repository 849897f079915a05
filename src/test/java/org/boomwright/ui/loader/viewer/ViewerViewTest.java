package org.boomwright.ui.loader.viewer;

import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.boomwright.files.json.Json;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.loader.Design;
import org.boomwright.loader.Linkage;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Variant;
import org.boomwright.loader.mechanism.Geometry;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.shapes.SampleLoaders;
import org.boomwright.server.ViewTest;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.boomwright.study.loader.LoaderStudies;
import org.boomwright.study.loader.LoaderVariants;
import org.boomwright.study.loader.Origin;
import org.boomwright.ui.viewer.LoaderViewer;
import org.junit.jupiter.api.Test;

class ViewerViewTest extends ViewTest {
    @Test
    void oneClickGoesToTheWorstPoseOfAnyType() {
        open(viewerOfAllTypes(SampleLoaders.checked(LinkageType.TP).study()));

        assertThat(text())
                .contains("z-bar · Rocker and front axle", "tp · Bucket cylinder and cab")
                .doesNotContain("NaN");
        click("Show the worst pose of tp");
        assertThat(sent("stillJson")).contains("\"Bucket cylinder\",\"cab\"");
    }

    @Test
    void forksLiftWithTheCylinderHeldAndUncheckedClearancesAreSaidToBe() {
        open(viewerOfAllTypes(LoaderExample.study()));
        assertThat(text()).contains("does not check clearances");

        click("Fit forks");
        assertThat(text())
                .contains("Tine angle (°) 0.0 0.0 0.0 0.0", "Heel height (m) 0.000")
                .doesNotContain("Digging force", "jams");
        assertThat(sent("motionJson")).contains("Lower");
        click("Top");
        assertThat(text()).doesNotContain("Heel height (m) 0.000");
        click("Fit the bucket");
        assertThat(text()).contains("Digging force");
    }

    @Test
    void aLinkageThatJamsWithForksIsSaidTo() {
        Design sample = SampleLoaders.loader(LinkageType.TOOL_CARRIER).design();
        Geometry geometry = sample.linkage().geometry().with("alpha5_deg", Math.toRadians(282));
        Design bent = new Design(new Linkage(geometry), sample.boomCylinder(), sample.bucketCylinder());
        open(viewer(LoaderExample.study(), List.of(new Variant("bent", bent))) + "&tool=forks");

        assertThat(text()).contains("bent jams in a lift");
    }

    private String viewerOfAllTypes(LoaderStudy model) {
        return viewer(
                model,
                Stream.of(LinkageType.values())
                        .map(type -> new Variant(
                                type.key(), SampleLoaders.loader(type).design()))
                        .toList());
    }

    private String viewer(LoaderStudy model, List<Variant> variants) {
        Study study = services.getBean(Studies.class)
                .create(designer.id(), LoaderStudies.KIND, "Types", Json.compact(StudyFile.write(model)));

        List<String> ids = services.getBean(LoaderVariants.class).add(study, Origin.IMPORTED, variants);
        return "studies/" + study.id() + "/viewer?variants=" + String.join(",", ids);
    }

    private static String sent(String property) {
        return _get(LoaderViewer.class).getElement().getProperty(property);
    }
}

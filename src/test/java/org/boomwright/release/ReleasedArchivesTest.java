package org.boomwright.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.boomwright.StorageTest;
import org.boomwright.files.InputFile;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.files.loader.StudyFile;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.panel.Panels;
import org.boomwright.panel.Reviews;
import org.boomwright.study.Study;
import org.boomwright.study.StudyTransfer;
import org.boomwright.study.excavator.Excavators;
import org.boomwright.study.loader.LoaderStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;

class ReleasedArchivesTest extends StorageTest {
    @Autowired
    ApplicationContext services;

    @Autowired
    StudyTransfer transfer;

    @Test
    void theLoaderHasTheSamePeopleWithoutLinksAndSurvivesACopy() throws IOException {
        Study study = imported("loader.boomwright");

        new FormatOne(services).assertLoader(study);
        assertThat(services.getBean(Panels.class).roster(study).experts())
                .noneMatch(expert -> expert.guest().linked());
        assertThat(services.getBean(Reviews.class).stakeholders(study))
                .noneMatch(person -> person.guest().linked());
        new FormatOne(services).assertLoader(transfer.copy(study, study.name()));
    }

    @Test
    void theExcavatorOpensWhole() throws IOException {
        new FormatOne(services).assertExcavator(imported("excavator.boomwright"));
    }

    @ParameterizedTest
    @CsvSource({"example-15t, false", "published-decision, true"})
    void anExampleKeepsItsWinner(String name, boolean publishedDecision) throws IOException {
        new FormatOne(services).assertExample(imported(name + ".boomwright"), publishedDecision);
    }

    @ParameterizedTest
    @CsvSource({"loader.json, 98500", "example-15t.json, 125000", "published-decision.json, 125000"})
    void everyKeyOfALoaderFileIsStillRead(String file, double breakoutForce) throws IOException {
        List<String> warnings = new ArrayList<>();
        LoaderStudy read = StudyFile.read(InputFile.at(FormatOne.FOLDER.resolve(file)), warnings::add);

        assertThat(warnings).isEmpty();
        assertThat(read.requirements().breakoutForce()).isEqualTo(breakoutForce);
        assertThat(StudyFile.write(LoaderStudies.model(imported(file)))).isEqualTo(StudyFile.write(read));
    }

    @Test
    void theExcavatorFileKeepsItsBearing() throws IOException {
        ExcavatorStudy study = ExcavatorStudy.read(imported("excavator.json").document());

        assertThat(services.getBean(Excavators.class).bearing(study).id()).isEqualTo("X1");
    }

    private Study imported(String file) throws IOException {
        return transfer.importFile(newDesigner().id(), file, Files.readAllBytes(FormatOne.FOLDER.resolve(file)));
    }
}

package org.boomwright.ui.kit;

import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.pro.ConfirmDialogKt._fireConfirm;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.confirmdialog.ConfirmDialog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.boomwright.files.Faults;
import org.boomwright.server.ViewTest;
import org.junit.jupiter.api.Test;

class ImportDialogTest extends ViewTest {
    @Test
    void columnsUnitsAndTheSampleRateAreAssignedBeforeAnythingIsStored() throws IOException {
        open(newExample("15 t") + "analysis/log");
        String log = Files.readString(Path.of(Faults.path("clean/log.csv")))
                .replace("Lift head [bar]", "Sensor 7")
                .replace("Time [s]", "n");

        upload("quarry.csv", log.getBytes(UTF_8));
        click("Import");
        assertThat(text()).contains("Boom pressure, piston side is missing", "No logs yet");
        select("Boom pressure, piston side", "Sensor 7");
        assertThat(text()).contains("states no unit");
        select("Unit of Boom pressure, piston side", "bar");
        assertThat(text()).contains("starts at 12.05 MPa", "Sample rate: needs a number");
        type("Sample rate", "10");
        assertThat(text()).contains("Read 10 rows from 6 of the file’s 7 columns", "not read: \"n\"");
        click("Import");

        assertThat(text()).containsPattern("Length of the log\\s*0.9").doesNotContain("No logs yet");
    }

    @Test
    void aDoubleClickImportsOnce() throws IOException {
        open(newExample("15 t") + "analysis/log");
        upload("quarry.csv", Files.readAllBytes(Path.of(Faults.path("clean/log.csv"))));
        Button submit = _get(Button.class, spec -> spec.withText("Import"));
        submit.click();
        submit.click();
        assertThat(text()).contains("Length of the log");
        click("Delete this log");
        _fireConfirm(_get(ConfirmDialog.class));
        assertThat(text()).contains("No logs yet");
    }

    @Test
    void aFieldAsksAboutThousandsAndAnImplausibleValueIsQuestioned() {
        open(newExample("15 t") + "machine");
        click("Chassis");
        String mass = "Rear frame mass";

        type(mass, "9,520");
        assertThat(text()).contains("Not saved.", "9,520 could mean 9.52 or 9520");
        type(mass, "9.52");
        assertThat(text()).contains("is 9.52 kg, where a loader of this size has about 7500 kg");
    }

    @Test
    void aFieldAcceptsWhatItShows() {
        DecimalField field = new DecimalField("Force", "kN", 1500);
        field.setNumber(1.565);

        assertThat(field.number()).isEqualTo(1.565);
    }
}

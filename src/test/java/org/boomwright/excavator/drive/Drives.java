package org.boomwright.excavator.drive;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Consumer;
import org.boomwright.files.excavator.ExcavatorExamples;
import org.boomwright.files.excavator.TaskFile;
import org.boomwright.files.json.Json;

/** The example tasks and catalogue, and hardware picked by the sizes that the publication prints. */
final class Drives {
    static final DriveCatalogue CATALOGUE = ExcavatorExamples.driveCatalogue();
    static final double RPM = Math.PI / 30;

    private Drives() {}

    static DriveTask task(String name, Consumer<ObjectNode> change) {
        ObjectNode document = ExcavatorExamples.document("task-" + name);
        change.accept(document);
        return TaskFile.read(Json.of(document));
    }

    static DriveTask task(String name) {
        return task(name, document -> {});
    }

    /** One set of hardware at one operating point, whether or not it meets the task. */
    static DriveVariant variant(
            Hardware hardware, double pressure, double pumpSpeed, DriveTask task, DriveCatalogue catalogue) {
        return new Transmission(hardware, task, catalogue)
                .at(pressure, task.engineSpeed().from(), pumpSpeed);
    }

    static Hardware hardware(double pumpCm3, double motorCm3, double ratio) {
        return new Hardware(
                CATALOGUE.pumps().stream()
                        .filter(pump -> Math.abs(pump.displacement() * 1e6 - pumpCm3) < 1e-6)
                        .findFirst()
                        .orElseThrow(),
                CATALOGUE.motors().stream()
                        .filter(motor -> Math.abs(motor.displacement() * 1e6 - motorCm3) < 1e-6)
                        .findFirst()
                        .orElseThrow(),
                CATALOGUE.gearboxes().stream()
                        .filter(gearbox -> gearbox.ratios().contains(ratio))
                        .findFirst()
                        .orElseThrow(),
                ratio);
    }
}

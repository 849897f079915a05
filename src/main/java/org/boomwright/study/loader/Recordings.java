package org.boomwright.study.loader;

import java.util.List;
import java.util.Optional;
import org.boomwright.files.loader.RecordingJson;
import org.boomwright.input.InputException;
import org.boomwright.loader.analysis.cycle.ForceHistory;
import org.boomwright.loader.analysis.log.FieldLog;
import org.boomwright.study.Study;
import org.boomwright.study.StudyParts;
import org.springframework.stereotype.Service;

/** The field logs and the imported force history of a loader study. */
@Service
public class Recordings {
    /** Over two hours at 50 Hz. With the number of logs, it keeps a study small enough to export and import. */
    public static final int MOST_SAMPLES = 400_000;

    static final int MOST_LOGS = 5;

    private static final String LOGS = "logs/";
    private static final String HISTORY = "force-history";
    private static final int LONGEST_NAME = 80;

    private final StudyParts parts;

    Recordings(StudyParts parts) {
        this.parts = parts;
    }

    public List<String> logNames(Study study) {
        return parts.names(study.id(), LOGS).stream()
                .map(name -> name.substring(LOGS.length()))
                .toList();
    }

    public Optional<FieldLog> log(Study study, String name) {
        return parts.read(study.id(), LOGS + name).map(RecordingJson::readLog);
    }

    /** Returns the name under which the log is kept, which is numbered if the wanted one is taken. */
    public String addLog(Study study, String wantedName, FieldLog log) {
        if (log.size() > MOST_SAMPLES) {
            throw new InputException(
                    wantedName,
                    "has " + log.size() + " samples, but a study keeps logs of " + MOST_SAMPLES + " at most; split it");
        }
        String content = RecordingJson.write(log);
        return parts.together(study.id(), () -> {
            String name = freeName(wantedName, logNames(study));
            parts.write(study.id(), LOGS + name, content);
            return name;
        });
    }

    private static String freeName(String wantedName, List<String> taken) {
        if (taken.size() >= MOST_LOGS) {
            throw new InputException(wantedName, "a study keeps " + MOST_LOGS + " logs at most; delete one first");
        }
        String plain = wantedName
                .replaceFirst("\\.\\w{1,4}$", "")
                .replaceAll("[^\\p{L}\\p{N}_-]+", " ")
                .strip();
        String base = plain.isEmpty()
                ? "Log"
                : plain.substring(0, Math.min(LONGEST_NAME, plain.length())).strip();
        String name = base;
        for (int number = 2; taken.contains(name); number++) {
            name = base + " " + number;
        }

        return name;
    }

    public void deleteLog(Study study, String name) {
        parts.delete(study.id(), LOGS + name);
    }

    public Optional<ForceHistory> forceHistory(Study study) {
        return parts.read(study.id(), HISTORY).map(RecordingJson::readHistory);
    }

    public void replaceForceHistory(Study study, ForceHistory history) {
        parts.write(study.id(), HISTORY, RecordingJson.write(history));
    }
}

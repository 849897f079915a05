package org.boomwright.study.run;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import org.boomwright.input.InputException;
import org.boomwright.input.Require;
import org.springframework.stereotype.Service;

/** A run of three parts that does what its settings say: "count", "fail", "crash" or "wait". */
@Service
class ScriptedRunType implements RunType {
    @Override
    public String key() {
        return "scripted";
    }

    @Override
    public int parts(RunRequest request) {
        return 3;
    }

    @Override
    public String compute(RunRequest request, int part, RunMonitor monitor) {
        if (request.settings().equals("fail")) {
            throw new InputException("Budget", "is too small");
        }
        if (request.settings().equals("crash")) {
            throw new NoClassDefFoundError("jdk/random/Generator");
        }
        if (request.settings().equals("wait")) {
            monitor.report(0.6, () -> "waiting");
            await().atMost(Duration.ofMinutes(5)).until(monitor::shouldStop);
        }
        return "part " + part;
    }

    @Override
    public String merge(RunRequest request, List<String> partResults) {
        return String.join(", ", partResults);
    }

    @Override
    public void check(RunRequest request, String result) {
        Require.text("Result", result, 100);
    }
}

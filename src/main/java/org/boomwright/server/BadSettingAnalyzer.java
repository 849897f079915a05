package org.boomwright.server;

import org.boomwright.input.InputException;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Reports a bad setting at start-up in one sentence, in place of a stack trace. */
class BadSettingAnalyzer extends AbstractFailureAnalyzer<InputException> {
    @Override
    protected FailureAnalysis analyze(Throwable failure, InputException cause) {
        return new FailureAnalysis(cause.getMessage(), null, cause);
    }
}

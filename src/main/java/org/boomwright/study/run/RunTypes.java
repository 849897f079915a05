package org.boomwright.study.run;

import org.boomwright.input.InputException;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;

/** Finds a run type by its key. */
@Service
class RunTypes {
    private final ObjectProvider<RunType> types;

    RunTypes(ObjectProvider<RunType> types) {
        this.types = types;
    }

    RunType byKey(String key) {
        return types.stream()
                .filter(type -> type.key().equals(key))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("Run", "\"" + key + "\" is not a type of run that this version knows"));
    }
}

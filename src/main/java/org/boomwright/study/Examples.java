package org.boomwright.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.boomwright.access.AccountCreated;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The ready-made studies. */
@Service
public class Examples {
    private final ObjectProvider<Example> examples;

    Examples(ObjectProvider<Example> examples) {
        this.examples = examples;
    }

    public List<Example> all() {
        return examples.orderedStream().toList();
    }

    @Transactional
    public Study create(Example example, String ownerId) {
        return example.create(ownerId);
    }

    /** The list of studies has the newest first, so the first example is made last. */
    @org.springframework.context.event.EventListener
    void welcome(AccountCreated event) {
        List<Example> lastFirst = new ArrayList<>(all());
        Collections.reverse(lastFirst);
        lastFirst.stream()
                .filter(Example::forNewAccounts)
                .forEach(example -> example.create(event.account().id()));
    }
}

package org.boomwright.e2e;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.boomwright.storage.Database;
import org.boomwright.study.StudyEvents;
import org.boomwright.study.StudyTopic;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

@Tag("no-retry")
class DroppedConnectionIT {
    private static final Duration LONG = Duration.ofMinutes(1);

    @Test
    void pagesCatchUpAndStayLiveAfterAFirewallDropsTheListeningConnection() throws IOException {
        String direct = Postgres.newDatabase();
        int port = URI.create(direct.substring("jdbc:".length())).getPort();
        try (Relay firewall = new Relay(port);
                AnnotationConfigApplicationContext node = new AnnotationConfigApplicationContext()) {
            node.registerBean(
                    Database.class, () -> Database.open("", direct.replace(":" + port, ":" + firewall.port())));
            node.register(StudyEvents.class);
            node.refresh();
            StudyEvents events = node.getBean(StudyEvents.class);
            AtomicInteger before = listen(events, "before");
            events.publish("before", StudyTopic.PANEL);
            await().atMost(LONG).until(() -> before.get() > 0 && firewall.dropSilently("listen boomwright") == 1);

            AtomicInteger during = listen(events, "during");
            events.publish("during", StudyTopic.PANEL);
            await().atMost(LONG).until(() -> during.get() > 0);

            AtomicInteger after = listen(events, "after");
            events.publish("after", StudyTopic.PANEL);
            await().atMost(LONG).until(() -> after.get() > 0);
        }
    }

    private static AtomicInteger listen(StudyEvents events, String study) {
        AtomicInteger calls = new AtomicInteger();
        events.subscribe(study, Set.of(StudyTopic.PANEL), calls::incrementAndGet);
        return calls;
    }
}

package org.boomwright.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.shared.Registration;
import java.util.Set;
import org.boomwright.study.StudyEvents;
import org.boomwright.study.StudyTopic;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Keeps a component current by push, for as long as it is on screen. */
@Service
public class Live {
    private final StudyEvents events;

    Live(StudyEvents events) {
        this.events = events;
    }

    /** Runs the action under the page's lock after such changes. It listens only while the owner is attached. */
    public Registration on(Component owner, String studyId, Runnable action, StudyTopic... topics) {
        Watch watch = new Watch(studyId, Set.of(topics), action);
        owner.getUI().ifPresent(watch::start);
        return Registration.combine(
                owner.addAttachListener(attach -> watch.start(attach.getUI())),
                owner.addDetachListener(detach -> watch.stop()),
                watch::stop);
    }

    private final class Watch {
        private final String studyId;
        private final Set<StudyTopic> topics;
        private final Runnable action;
        private StudyEvents.@Nullable Subscription subscription;

        Watch(String studyId, Set<StudyTopic> topics, Runnable action) {
            this.studyId = studyId;
            this.topics = topics;
            this.action = action;
        }

        void start(UI ui) {
            stop();
            subscription = events.subscribe(studyId, topics, ui.accessLater(this::runIfListening, () -> {}));
        }

        void stop() {
            if (subscription != null) {
                subscription.close();
                subscription = null;
            }
        }

        private void runIfListening() {
            if (subscription != null) {
                action.run();
            }
        }
    }
}

package org.boomwright.study;

import org.springframework.boot.actuate.health.Health;
import org.springframework.boot.actuate.health.HealthIndicator;

/** Reports how many listeners the open pages hold, so that a leak shows. */
@org.springframework.stereotype.Component("liveUpdates")
class LiveUpdatesHealth implements HealthIndicator {
    private final StudyEvents events;

    LiveUpdatesHealth(StudyEvents events) {
        this.events = events;
    }

    @Override
    public Health health() {
        return Health.up().withDetail("listeners", events.listenerCount()).build();
    }
}

package org.boomwright.loader.study;

import java.util.Arrays;
import java.util.List;

/** A panel of the Machine page, in the order in which its tab shows them. */
public enum Section {
    BROCHURE(Tab.BROCHURE, "Brochure figures"),
    AXLES(Tab.CHASSIS, "Boom pivot and axles"),
    WHEELS(Tab.CHASSIS, "Wheels"),
    REAR_FRAME(Tab.CHASSIS, "Rear frame"),
    FRONT_FRAME(Tab.CHASSIS, "Front frame"),
    BOOM(Tab.BOOM, "Boom"),
    BUCKET(Tab.BOOM, "Bucket"),
    LINKAGE(Tab.BOOM, "Linkage"),
    FORK_CARRIAGE(Tab.BOOM, "Forks"),
    WORKING_RANGE(Tab.REQUIREMENTS, "Working range"),
    TIMES(Tab.REQUIREMENTS, "Times"),
    FORCES(Tab.REQUIREMENTS, "Forces and limits"),
    OPERATION(Tab.REQUIREMENTS, "Operation: checked where given"),
    SITE(Tab.REQUIREMENTS, "Site"),
    CLEARANCES(Tab.PACKAGING, "Clearances"),
    ENVELOPES(Tab.PACKAGING, "Sizes of the parts"),
    PRESSURES(Tab.HYDRAULICS, "Pressures"),
    PUMP(Tab.HYDRAULICS, "Pump"),
    OIL(Tab.HYDRAULICS, "Oil as a spring"),
    STEEL(Tab.STRUCTURE, "Steel"),
    MEMBERS(Tab.STRUCTURE, "Members"),
    PINS(Tab.STRUCTURE, "Pins"),
    SCORING(Tab.CRITERIA, "What is scored"),
    PRICES(Tab.CRITERIA, "Prices, for the criterion Cost"),
    FORCE_DIRECTIONS(Tab.CRITERIA, "Digging force: directions that count"),
    FORCE_POSES(Tab.CRITERIA, "Digging force: poses that count"),
    CYCLE(Tab.CRITERIA, "Standard cycle"),
    RIDE(Tab.CRITERIA, "Ride");

    /** The tabs that consist of study values. */
    public enum Tab {
        BROCHURE,
        CHASSIS,
        BOOM,
        REQUIREMENTS,
        PACKAGING,
        HYDRAULICS,
        STRUCTURE,
        CRITERIA;

        public List<Section> sections() {
            return Arrays.stream(Section.values())
                    .filter(section -> section.tab == this)
                    .toList();
        }
    }

    private final Tab tab;
    private final String title;

    Section(Tab tab, String title) {
        this.tab = tab;
        this.title = title;
    }

    public String title() {
        return title;
    }

    public List<StudyValue> members() {
        return Arrays.stream(StudyValue.values())
                .filter(value -> value.section() == this)
                .toList();
    }
}

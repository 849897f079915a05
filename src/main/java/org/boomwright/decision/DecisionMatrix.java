package org.boomwright.decision;

import java.util.List;

/** The variants to choose among, each with one value per criterion, in the criterion's unit. */
public record DecisionMatrix(List<Criterion> criteria, List<Row> rows) {
    public DecisionMatrix {
        criteria = List.copyOf(criteria);
        rows = List.copyOf(rows);
    }

    /** One variant; the values follow the order of the criteria. */
    public record Row(String id, double[] values) {}
}

package org.boomwright.decision;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.boomwright.input.InputException;

/** The variants to choose among, each with one value per criterion, in the criterion's unit. */
public record DecisionMatrix(List<Criterion> criteria, List<Row> rows) {
    public DecisionMatrix {
        criteria = List.copyOf(criteria);
        rows = List.copyOf(rows);
    }

    /** One variant; the values follow the order of the criteria. */
    public record Row(String id, double[] values) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Row row && id.equals(row.id) && Arrays.equals(values, row.values);
        }

        @Override
        public int hashCode() {
            return 31 * id.hashCode() + Arrays.hashCode(values);
        }
    }

    public List<String> criterionIds() {
        return Criterion.ids(criteria);
    }

    /** Every variant's value on one criterion. */
    public double[] column(int criterion) {
        return rows.stream().mapToDouble(row -> row.values()[criterion]).toArray();
    }

    /** Refuses a matrix that cannot be ranked. A gap is never filled in, since any filling would decide a rank. */
    public void checkComplete() {
        Criterion.checkIds(criterionIds());
        if (rows.isEmpty()) {
            throw new InputException("variants", "there are none to rank");
        }
        Set<String> ids = new HashSet<>();
        for (Row row : rows) {
            if (!ids.add(row.id())) {
                throw new InputException("variant " + row.id(), "is listed twice; give each variant its own id");
            }
            if (row.values().length > criteria.size()) {
                throw new InputException("variant " + row.id(), "has more values than there are criteria");
            }
            for (int j = 0; j < criteria.size(); j++) {
                if (j >= row.values().length || !Double.isFinite(row.values()[j])) {
                    throw new InputException(
                            "variant " + row.id() + ", " + criteria.get(j).label(),
                            "has no finite value; give it one or remove the variant");
                }
            }
        }
    }
}

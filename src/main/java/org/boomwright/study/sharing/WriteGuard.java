package org.boomwright.study.sharing;

import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.PreparedStatementCreator;
import org.springframework.jdbc.core.PreparedStatementSetter;
import org.springframework.jdbc.support.KeyHolder;

/**
 * The one place that keeps a viewer from changing a study. Every service writes through this template, so a new page or
 * table is covered without a check of its own.
 */
@org.springframework.stereotype.Component
public class WriteGuard extends JdbcTemplate {
    private final ObjectProvider<Caller> callers;

    /** Knows on whose behalf the current thread works. A worker has none. */
    public interface Caller {
        /** Throws an {@code InputException} if the thread serves a page of a study that its designer may not change. */
        void requireMayWrite();
    }

    WriteGuard(DataSource database, ObjectProvider<Caller> callers) {
        super(database);
        this.callers = callers;
    }

    @Override
    protected int update(PreparedStatementCreator statement, @Nullable PreparedStatementSetter values) {
        callers.ifAvailable(Caller::requireMayWrite);
        return super.update(statement, values);
    }

    @Override
    public int update(PreparedStatementCreator statement, KeyHolder keys) {
        callers.ifAvailable(Caller::requireMayWrite);
        return super.update(statement, keys);
    }
}

package org.boomwright.ui.guests;

import com.vaadin.flow.component.datepicker.DatePicker;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.boomwright.input.InputException;
import org.jspecify.annotations.Nullable;

/** The last day on which a link can be used, in the time zone that all pages show. */
final class ClosingDate extends DatePicker {
    private static final LocalDate EARLIEST = LocalDate.of(2000, 1, 1);
    private static final LocalDate LATEST = LocalDate.of(2999, 12, 31);

    ClosingDate(@Nullable Instant closesAt) {
        super("Closing date");
        setI18n(new DatePickerI18n().setDateFormat("yyyy-MM-dd").setFirstDayOfWeek(1));
        setPlaceholder("None");
        setClearButtonVisible(true);
        setHelperText("Optional. The last day on which the link can be used.");
        if (closesAt != null) {
            setValue(LocalDate.ofInstant(closesAt, ZoneId.systemDefault()));
        }
    }

    /** The last second of the chosen day. */
    @Nullable
    Instant moment() {
        LocalDate day = getValue();
        if (isInvalid() || (day != null && (day.isBefore(EARLIEST) || day.isAfter(LATEST)))) {
            throw new InputException("Closing date", "choose it from the calendar, or write it as year-month-day");
        }
        return day == null
                ? null
                : day.plusDays(1)
                        .atStartOfDay(ZoneId.systemDefault())
                        .minusSeconds(1)
                        .toInstant();
    }
}

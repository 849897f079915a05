package org.boomwright.files.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the times of day in one column, with or without dates, into seconds since the first. */
final class Clock {
    static final double DAY = 86_400;
    private static final double HOUR = 3600;
    private static final int LONGEST = 60;
    private static final String MONTH = "\\p{L}{3,4}\\.?";
    private static final String DATE = "\\d{1,4}[-./](?:\\d{1,2}|" + MONTH + ")[-./]\\d{1,4}|\\d{1,2} " + MONTH
            + " \\d{4}|" + MONTH + " \\d{1,2},? \\d{4}|\\p{L}{3} " + MONTH + " {1,2}\\d{1,2}";
    private static final Pattern STAMP = Pattern.compile("(?i)(?:(?<date>" + DATE + ")\\.?[-T\\h,_]+)?"
            + "(?<first>\\d{1,3}):(?<second>[0-5]\\d)(?::(?<third>[0-5]\\d))?(?:[.,:](?<fraction>\\d+))?"
            + "\\h*(?<half>[AP]M)?\\h*(?:Z|UTC|GMT)?(?:(?<zoneHours>[+-]\\d\\d):?(?<zoneMinutes>\\d\\d))?(?: \\d{4})?");
    private static final DateTimeFormatter YEAR_FIRST =
            DateTimeFormatter.ofPattern("uuuu-M-d").withResolverStyle(ResolverStyle.STRICT);

    private String date = "";
    private double dayStart;
    private double previous = Double.NaN;
    private double origin = Double.NaN;

    static boolean shows(String cell) {
        return cell.indexOf(':') > 0 && !Double.isNaN(new Clock().seconds(cell));
    }

    /** NaN if the cell holds no time. A bare 10:15 is none, for it may be hours or minutes. */
    double seconds(String cell) {
        Matcher stamp = STAMP.matcher(cell);
        if (cell.length() > LONGEST || !stamp.matches()) {
            return Double.NaN;
        }
        String day = stamp.group("date");
        boolean hasHours = stamp.group("third") != null || day != null;
        if (!hasHours && stamp.group("fraction") == null) {
            return Double.NaN;
        }
        double time = hasHours ? timeOfDay(stamp) : part(stamp, "first") * 60 + part(stamp, "second");
        if (stamp.group("fraction") != null) {
            time += Double.parseDouble("." + stamp.group("fraction"));
        }
        double turn = hasHours ? DAY : HOUR;
        if (day == null) {
            dayStart += time < previous - turn / 2 ? turn : 0;
        } else if (!day.equals(date)) {
            dayStart += date.isEmpty() ? 0 : daysBetween(date, day) * DAY;
            date = day;
        }
        previous = time;
        return sinceFirst(dayStart + time);
    }

    /** To the microsecond, which drops the noise of a spreadsheet's fractions of days. */
    double sinceFirst(double seconds) {
        if (Double.isNaN(origin)) {
            origin = seconds;
        }
        return Math.rint((seconds - origin) * 1e6) / 1e6;
    }

    private static double timeOfDay(Matcher stamp) {
        int hours = part(stamp, "first");
        if (stamp.group("half") != null) {
            hours = hours % 12 + (stamp.group("half").equalsIgnoreCase("PM") ? 12 : 0);
        }
        int zone = part(stamp, "zoneHours");
        int minutes = part(stamp, "second") - (zone < 0 ? -1 : 1) * part(stamp, "zoneMinutes");
        return (hours - zone) * HOUR + minutes * 60.0 + part(stamp, "third");
    }

    private static int part(Matcher stamp, String name) {
        return stamp.group(name) == null ? 0 : Integer.parseInt(stamp.group(name));
    }

    /** Day and month cannot be told apart in 03/04/2026, so such a date is taken to follow the one before it. */
    private static long daysBetween(String earlier, String later) {
        try {
            return ChronoUnit.DAYS.between(yearFirst(earlier), yearFirst(later));
        } catch (DateTimeException notYearFirst) {
            return 1;
        }
    }

    private static LocalDate yearFirst(String day) {
        return LocalDate.parse(day.replaceAll("\\D", "-"), YEAR_FIRST);
    }
}

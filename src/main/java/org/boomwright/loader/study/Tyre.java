package org.boomwright.loader.study;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boomwright.input.InputException;
import org.boomwright.input.Require;

/** A tyre size as a brochure writes it, and its unloaded radius and width. */
public record Tyre(String name, double radius, double width) {
    public static final String PATH = "brochure.tyre";

    private static final int LONGEST_NAME = 40;
    private static final double INCH = 0.0254;

    /** Of wide-base earthmover tyres, whose size names none. */
    private static final double USUAL_ASPECT = 0.79;

    /** A width above this is in millimetres. */
    private static final double WIDEST_INCHES = 100;

    private static final String NUMBER = "(\\d{1,4}(?:[.,]\\d{1,2})?)";
    private static final Pattern SIZE = Pattern.compile(
            NUMBER + " *(?:/ *(\\d{2,3}))? *(?:[-–x×] *R?|R) *" + NUMBER + "(?:[ ,(*-].*)?", Pattern.CASE_INSENSITIVE);

    /** Such as 23.5R25, 17.5-25, 35/65-33 or 405/70R20. What follows a space, such as a tread code, is only kept. */
    public static Tyre parse(String place, String written) {
        String name = Require.text(place, written, LONGEST_NAME);
        Matcher size = SIZE.matcher(name);
        if (!size.matches()) {
            throw new InputException(
                    place, "\"" + name + "\" is not a tyre size; write it like 23.5R25, 17.5-25 or 750/65R25");
        }
        double stated = number(size.group(1));
        double width = stated > WIDEST_INCHES ? stated / 1e3 : stated * INCH;
        double aspect = size.group(2) == null ? USUAL_ASPECT : number(size.group(2)) / 100;
        double rim = number(size.group(3));
        if (width < 0.1 || width > 2 || aspect < 0.3 || aspect > 1.2 || rim < 8 || rim > 70) {
            throw new InputException(
                    place,
                    "\"" + name + "\" is no loader's tyre: the width is 4 to 78 inches, or given in millimetres, the"
                            + " aspect 30 to 120 % and the rim 8 to 70 inches");
        }
        return new Tyre(name, rim * INCH / 2 + width * aspect, width);
    }

    private static double number(String digits) {
        return Double.parseDouble(digits.replace(',', '.'));
    }
}

package org.boomwright.panel.mail;

import java.net.IDN;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.boomwright.input.InputException;
import org.boomwright.panel.language.Language;

/**
 * Where, and in which language, to write to a guest.
 *
 * @param address empty if none is known
 */
public record Contact(String address, Language language) {
    public static final Contact NONE = new Contact("", Language.ENGLISH);

    private static final int LONGEST_ADDRESS = 254;
    private static final String WORD = "[\\w!#$%&'*+/=?^`{|}~-]+";
    private static final Pattern MAILBOX = Pattern.compile(WORD + "(\\." + WORD + ")*");

    public Contact {
        address = address.isBlank() ? "" : checked("E-mail address", address.strip());
    }

    public static Contact read(ResultSet row) throws SQLException {
        return new Contact(
                Objects.requireNonNullElse(row.getString("email"), ""),
                Language.of(Locale.forLanguageTag(Objects.requireNonNullElse(row.getString("mail_language"), "en"))));
    }

    /** The one plain address, with its domain in the ASCII form that mail servers take. */
    static String checked(String place, String address) {
        int at = address.indexOf('@');
        if (at > 0
                && address.length() <= LONGEST_ADDRESS
                && MAILBOX.matcher(address.substring(0, at)).matches()) {
            String domain = asciiDomain(address.substring(at + 1));
            if (domain.contains(".") && !domain.endsWith(".") && at + domain.length() < LONGEST_ADDRESS) {
                return address.substring(0, at + 1) + domain;
            }
        }
        throw new InputException(
                place,
                "\"" + address.substring(0, Math.min(address.length(), LONGEST_ADDRESS))
                        + "\" is not one address like name@example.com");
    }

    private static String asciiDomain(String domain) {
        try {
            return IDN.toASCII(domain, IDN.USE_STD3_ASCII_RULES);
        } catch (IllegalArgumentException malformed) {
            return "";
        }
    }
}

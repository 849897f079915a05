package org.boomwright.access;

import java.security.SecureRandom;
import java.util.Base64;
import org.apache.commons.codec.digest.DigestUtils;

/** The secrets in personal links. Only the hash is stored, so neither the database nor a backup holds a live link. */
public final class LinkTokens {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int TOKEN_BYTES = 24;

    private LinkTokens() {}

    /** 192 random bits, fit for a URL. Mail programs would take a last "-" or "_" for punctuation, so those are drawn again. */
    public static String create() {
        byte[] bytes = new byte[TOKEN_BYTES];
        RANDOM.nextBytes(bytes);
        String token = Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
        return Character.isLetterOrDigit(token.charAt(token.length() - 1)) ? token : create();
    }

    /** The SHA-256 digest in 64 hexadecimal digits. A token is too long to guess, so it needs no salt. */
    public static String hash(String token) {
        return DigestUtils.sha256Hex(token);
    }
}

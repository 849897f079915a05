package org.boomwright.panel.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.UnsupportedEncodingException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.boomwright.input.InputException;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.Environment;
import org.springframework.mail.MailAuthenticationException;
import org.springframework.mail.MailSendException;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.mail.javamail.MimeMessageHelper;
import org.springframework.stereotype.Component;

/** The operator's SMTP server, if one is set. */
@Component
class MailServer {
    private static final String FROM = "boomwright.mail-from";
    private static final int LONGEST_REASON = 300;

    private final @Nullable JavaMailSender sender;
    private final String from;

    MailServer(ObjectProvider<JavaMailSender> senders, Environment settings) {
        // Given an empty host, Spring still makes a sender, and that one would try this computer.
        sender = settings.getProperty("spring.mail.host", "").isBlank() ? null : senders.getIfAvailable();
        String address = settings.getProperty(FROM, "");
        if (sender != null && address.isBlank()) {
            throw new InputException(FROM, "is needed with spring.mail.host; give the address that mails come from");
        }
        from = sender == null ? "" : Contact.checked(FROM, address.strip());
    }

    boolean isSet() {
        return sender != null;
    }

    /** Sends over one connection, and returns the reason for each letter that was not taken. */
    Map<Letter, String> send(List<Letter> letters) {
        JavaMailSender smtp = Objects.requireNonNull(sender);
        List<MimeMessage> messages =
                letters.stream().map(letter -> message(smtp, letter)).toList();
        Map<Letter, String> failures = new HashMap<>();
        try {
            smtp.send(messages.toArray(MimeMessage[]::new));
        } catch (MailAuthenticationException refused) {
            letters.forEach(letter -> failures.put(letter, "The mail server refused the user name or the password."));
        } catch (MailSendException some) {
            some.getFailedMessages()
                    .forEach((message, cause) -> failures.put(letters.get(messages.indexOf(message)), reason(cause)));
        }
        return failures;
    }

    private MimeMessage message(JavaMailSender smtp, Letter letter) {
        MimeMessage message = smtp.createMimeMessage();
        MimeMessageHelper parts = new MimeMessageHelper(message, UTF_8.name());
        String name = Letter.oneLine(letter.guest().name());
        try {
            parts.setFrom(from, "Boomwright");
            // A mail program would decode a name that looks encoded.
            parts.setTo(new InternetAddress(
                    letter.guest().contact().address(), name.contains("=?") ? null : name, UTF_8.name()));
            parts.setSubject(letter.subject());
            parts.setText(letter.text());
            message.setHeader(
                    "Content-Language", letter.guest().contact().language().tag());
            message.setHeader("Auto-Submitted", "auto-generated");
            // The library's own would name this computer.
            message.setHeader("Message-ID", "<" + UUID.randomUUID() + from.substring(from.indexOf('@')) + ">");
        } catch (MessagingException | UnsupportedEncodingException e) {
            throw new IllegalStateException("Addresses are checked when they are entered", e);
        }
        return message;
    }

    private static String reason(Exception failure) {
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
        String said = Letter.oneLine(Objects.requireNonNullElse(cause.getMessage(), cause.toString()))
                .strip();
        return (cause instanceof MessagingException
                        ? "The mail server refused it: "
                        : "The mail server could not be reached: ")
                + said.substring(0, Math.min(said.length(), LONGEST_REASON));
    }
}

package org.boomwright.panel;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.boomwright.access.LinkTokens;
import org.boomwright.input.InputException;
import org.boomwright.input.Require;
import org.boomwright.panel.Guest.Role;
import org.boomwright.panel.mail.Contact;
import org.boomwright.panel.mail.Delivery;
import org.boomwright.storage.Timestamps;
import org.boomwright.study.StudyEvents;
import org.boomwright.study.StudyTopic;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What experts and stakeholders have in common: a name that is unique in their study, and a personal link. */
@Service
public class Guests {
    static final int MOST_PER_ROLE = 500;

    /** For queries that join {@code guest g} and pass their rows to {@link #read}. */
    static final String COLUMNS = "g.id, g.study_id, g.name, g.token_hash, g.closes_at, g.opened_at, g.email,"
            + " g.mail_language, g.mail_occasion, g.mail_note, g.mail_state, g.mail_at, g.mail_failure";

    private final JdbcClient jdbc;
    private final StudyEvents events;

    Guests(JdbcClient jdbc, StudyEvents events) {
        this.jdbc = jdbc;
        this.events = events;
    }

    public Optional<Guest> find(String id) {
        return where("g.id = ?", id).stream().findFirst();
    }

    /** The study's other guests of the same role. */
    public List<Guest> peers(Guest guest) {
        return where(
                "g.study_id = ? and g.id <> ? and g.role = (select role from guest where id = ?) order by g.number",
                guest.studyId(),
                guest.id(),
                guest.id());
    }

    /** Makes a new link, and ends all before it. */
    @Transactional
    public Invitation renewLink(Guest guest) {
        String token = LinkTokens.create();
        change(guest, "token_hash = ?, opened_at = null, mail_state = null", LinkTokens.hash(token));
        forgetFurtherLinks(guest);
        return new Invitation(guest.id(), guest.name(), token);
    }

    /** Makes one more link, which works beside the guest's others and ends with them. */
    @Transactional
    public Invitation addLink(Guest guest) {
        String token = LinkTokens.create();
        if (jdbc.sql("insert into further_link (token_hash, guest_id, stands_for)"
                                + " select ?, id, token_hash from guest where id = ? and token_hash is not null")
                        .params(LinkTokens.hash(token), guest.id())
                        .update()
                == 0) {
            throw new InputException(guest.name(), "has no working link; create one first");
        }
        return new Invitation(guest.id(), guest.name(), token);
    }

    /** Ends all of the guest's links and their open pages. Answers and comments stay. */
    @Transactional
    public void revokeLink(Guest guest) {
        change(guest, "token_hash = ?, mail_state = null", null);
        forgetFurtherLinks(guest);
    }

    /** A mail that went to another address says nothing about this one, unless it is still to be sent again. */
    @Transactional
    public void setContact(String guestId, Contact contact) {
        jdbc.sql("update guest set mail_state = null where id = ? and email <> ? and mail_state = 'SENT'")
                .params(guestId, contact.address())
                .update();
        jdbc.sql("update guest set email = ?, mail_language = ? where id = ?")
                .params(contact.address(), contact.language().tag(), guestId)
                .update();
        find(guestId).ifPresent(guest -> announce(guest.studyId()));
    }

    @Transactional
    public void edit(Guest guest, String name, @Nullable Instant closesAt) {
        lockStudy(guest.studyId());
        List<String> others = peers(guest).stream().map(Guest::name).toList();
        change(guest, "name = ?", unusedName(name, others));
        change(guest, "closes_at = ?", timestamp(closesAt));
    }

    /** Deletes the guest with all their answers or comments. */
    @Transactional
    public void remove(Guest guest) {
        jdbc.sql("delete from guest where id = ?").param(guest.id()).update();
        announce(guest.studyId());
    }

    /** Adds guests without links, in the caller's transaction. */
    List<Guest> add(String studyId, Role role, List<String> names, @Nullable Instant closesAt) {
        lockStudy(studyId);
        String ofRole = " from guest where study_id = ? and role = ?";
        List<String> taken = new ArrayList<>(jdbc.sql("select name" + ofRole)
                .params(studyId, role.name())
                .query(String.class)
                .list());
        if (taken.size() + names.size() > MOST_PER_ROLE) {
            throw new InputException(
                    "Names",
                    "a study may have " + MOST_PER_ROLE + " " + role.name().toLowerCase(Locale.ROOT) + "s at most");
        }
        int number = jdbc.sql("select coalesce(max(number), 0)" + ofRole)
                .params(studyId, role.name())
                .query(Integer.class)
                .single();
        List<Guest> added = new ArrayList<>();
        for (String name : names) {
            Guest guest =
                    new Guest(UUID.randomUUID().toString(), studyId, unusedName(name, taken), false, closesAt, null);
            jdbc.sql("insert into guest (id, study_id, role, number, name, closes_at) values (?, ?, ?, ?, ?, ?)")
                    .params(guest.id(), studyId, role.name(), ++number, guest.name(), timestamp(closesAt))
                    .update();
            taken.add(guest.name());
            added.add(guest);
        }
        announce(studyId);
        return added;
    }

    /** Adds guests with a link each, in the caller's transaction. */
    List<Invitation> invite(String studyId, Role role, List<String> names, @Nullable Instant closesAt) {
        if (names.isEmpty()) {
            throw new InputException("Names", "enter at least one");
        }
        if (closesAt != null && closesAt.isBefore(Instant.now())) {
            throw new InputException("Closing date", "has passed; choose a later one, or none");
        }
        return add(studyId, role, names, closesAt).stream().map(this::renewLink).toList();
    }

    Optional<Guest> holder(Role role, String token) {
        return byToken(role, token, "");
    }

    /** Holds the guest until the caller's transaction ends, so a write and a revocation cannot overtake each other. */
    Guest lockHolder(Role role, String token) {
        return byToken(role, token, " for update").orElseThrow(LinkEnded::new);
    }

    void lock(Guest guest) {
        if (!finds("select id from guest where id = ? for update", guest.id())) {
            throw removed(guest);
        }
    }

    void lockStudy(String studyId) {
        if (!finds("select id from study where id = ? and binned_at is null for update", studyId)) {
            throw new InputException("This study", "has been deleted");
        }
    }

    void noteOpened(Guest guest, StudyTopic topic) {
        if (guest.openedAt() == null) {
            jdbc.sql("update guest set opened_at = ? where id = ?")
                    .params(Timestamps.now(), guest.id())
                    .update();
            events.publish(guest.studyId(), topic);
        }
    }

    static Guest read(ResultSet row) throws SQLException {
        return new Guest(
                row.getString("id"),
                row.getString("study_id"),
                row.getString("name"),
                row.getString("token_hash") != null,
                Timestamps.readNullable(row, "closes_at"),
                Timestamps.readNullable(row, "opened_at"),
                Contact.read(row),
                Delivery.read(row));
    }

    static InputException removed(Guest guest) {
        return new InputException(guest.name(), "has been removed from the study");
    }

    static @Nullable OffsetDateTime timestamp(@Nullable Instant instant) {
        return instant == null ? null : Timestamps.of(instant);
    }

    /** A further link is judged by the guest's own row, so the lock on that row also orders it with a revocation. */
    private Optional<Guest> byToken(Role role, String token, String locking) {
        String hash = LinkTokens.hash(token);
        String own = jdbc.sql("select stands_for from further_link where token_hash = ?")
                .param(hash)
                .query(String.class)
                .optional()
                .orElse(hash);
        String ofLiveStudy = "exists (select 1 from study s where s.id = g.study_id and s.binned_at is null)";
        return where("g.token_hash = ? and g.role = ? and " + ofLiveStudy + locking, own, role.name()).stream()
                .findFirst();
    }

    private boolean finds(String query, String id) {
        return jdbc.sql(query).param(id).query(String.class).optional().isPresent();
    }

    private List<Guest> where(String condition, Object... values) {
        return jdbc.sql("select " + COLUMNS + " from guest g where " + condition)
                .params(values)
                .query((row, index) -> read(row))
                .list();
    }

    private void forgetFurtherLinks(Guest guest) {
        jdbc.sql("delete from further_link where guest_id = ?")
                .param(guest.id())
                .update();
    }

    private void change(Guest guest, String assignment, @Nullable Object value) {
        if (jdbc.sql("update guest set " + assignment + " where id = ?")
                        .params(value, guest.id())
                        .update()
                == 0) {
            throw removed(guest);
        }
        announce(guest.studyId());
    }

    private void announce(String studyId) {
        events.publish(studyId, StudyTopic.LINKS);
        events.publish(studyId, StudyTopic.PANEL);
        events.publish(studyId, StudyTopic.REVIEW);
    }

    private static String unusedName(String typed, List<String> taken) {
        String name = Require.text("Name", typed, Guest.LONGEST_NAME);
        if (taken.stream().anyMatch(name::equalsIgnoreCase)) {
            throw new InputException("Name", "\"" + name + "\" is already in the list; each name can be used once");
        }
        return name;
    }
}

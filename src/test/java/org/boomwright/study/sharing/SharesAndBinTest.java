package org.boomwright.study.sharing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.boomwright.StorageTest;
import org.boomwright.input.InputException;
import org.boomwright.panel.AnswerSheets;
import org.boomwright.panel.LinkEnded;
import org.boomwright.panel.Panels;
import org.boomwright.storage.Timestamps;
import org.boomwright.study.Study;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;

class SharesAndBinTest extends StorageTest {
    @Autowired
    Shares shares;

    @Autowired
    Bin bin;

    @Autowired
    Panels panels;

    @Autowired
    AnswerSheets sheets;

    @Autowired
    JdbcClient jdbc;

    String owner;
    String other;
    Study study;

    @BeforeEach
    void openTheExample() {
        owner = newDesigner().id();
        other = newDesigner().id();
        study = studies.list(owner).get(0);
    }

    @Test
    void onlyTheOwnerSharesDeletesAndRestores() {
        assertThat(shares.access(other, study.id())).isEmpty();
        shares.share(owner, study.id(), other, Access.EDIT);
        assertThat(shares.sharedWith(other)).extracting(Study::id).containsExactly(study.id());
        assertThatThrownBy(() -> shares.takeBack(other, study.id(), other)).hasMessageContaining("only by its owner");
        assertThatThrownBy(() -> bin.put(other, study.id())).hasMessageContaining("only by its owner");

        bin.put(owner, study.id());
        assertThat(shares.sharedWith(other)).isEmpty();
        assertThat(shares.access(owner, study.id())).isEmpty();
        assertThatThrownBy(() -> bin.restore(other, study.id())).isInstanceOf(InputException.class);
        bin.deleteForGood(other, study.id());

        bin.restore(owner, study.id());
        assertThat(shares.access(other, study.id())).contains(Access.EDIT);
        shares.takeBack(owner, study.id(), other);
        assertThat(shares.access(other, study.id())).isEmpty();
    }

    @Test
    void aPersonalLinkRestsWhileItsStudyIsInTheBin() {
        String token = panels.invite(study, List.of("Expert A"), null).get(0).token();
        bin.put(owner, study.id());
        assertThatThrownBy(() -> sheets.byLink(token).read()).isInstanceOf(LinkEnded.class);
        bin.restore(owner, study.id());
        assertThat(sheets.byLink(token).read()).isNotNull();
    }

    @Test
    void theBinKeepsAStudyForThirtyDays() {
        bin.put(owner, study.id());
        age(Duration.ofDays(30).minusMinutes(5));
        assertThat(bin.list(owner)).extracting(Bin.Entry::studyId).containsExactly(study.id());

        age(Duration.ofDays(30).plusMinutes(5));
        assertThat(jdbc.sql("select id from study").query(String.class).list()).doesNotContain(study.id());
    }

    private void age(Duration inBin) {
        jdbc.sql("update study set binned_at = ? where id = ?")
                .params(Timestamps.of(Instant.now().minus(inBin)), study.id())
                .update();
        bin.deleteExpired();
    }
}

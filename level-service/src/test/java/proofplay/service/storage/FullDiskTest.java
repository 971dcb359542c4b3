package proofplay.service.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.refusal;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;
import static proofplay.testing.Samples.upload;

import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.Status;
import org.springframework.test.util.ReflectionTestUtils;
import proofplay.api.client.ApiException;
import proofplay.api.client.ProofplayClient;
import proofplay.db.DiskSpace;
import proofplay.service.TestSite;
import proofplay.testing.Calls;

class FullDiskTest {
    private final TestSite site = TestSite.shared();
    private final DatabaseDisk disk = site.bean(DatabaseDisk.class);

    @AfterEach
    void freeTheDisk() {
        ReflectionTestUtils.setField(disk, "gauge", Optional.empty());
        ReflectionTestUtils.setField(disk, "failedAt", Instant.EPOCH);
    }

    @Test
    void aWarningComesFirstAndThenChangesAreRefusedByNameWhileReadingGoesOn() {
        ProofplayClient author = site.member();
        leave(1500);
        String id = publish(author, level("Just in time"));
        assertThat(health().getStatus()).isEqualTo(Status.UP);
        assertThat(health().getDetails().get("warning")).asString().contains("nearly full: 1500 MiB");

        leave(100);
        assertFull(refusal(() -> upload(author, level("Too late"))));
        assertThat(Calls.raw("GET", site.url() + "/api/v1/health", "").statusCode())
                .isEqualTo(503);
        assertThat(site.signIn(author.me().username()).level(id).title()).isEqualTo("Just in time");

        leave(10_000);
        publish(author, level("Room again"));
        assertThat(health()).isEqualTo(Health.up().build());
    }

    @Test
    void aDiskThatCannotBeMeasuredIsNamedWhenPostgresFindsItFull() throws Exception {
        String id = publish(site.member(), level("Rated"));
        ProofplayClient rater = site.member();
        site.execute("""
                create function no_room() returns trigger language plpgsql as $$ begin raise disk_full; end $$;
                create trigger no_room before insert on rating execute function no_room()""");
        try {
            assertFull(refusal(() -> rater.rate(id, 5)));
        } finally {
            site.execute("drop function no_room cascade");
        }
    }

    private void assertFull(ApiException.Refused refused) {
        assertThat(refused).hasMessageContaining("disk is full");
        assertThat(refused.status()).isEqualTo(503);
        assertThat(health().getStatus()).isEqualTo(Status.OUT_OF_SERVICE);
        assertThat(health().getDetails().get("cause")).asString().contains("disk is full");
    }

    private void leave(long mebibytes) {
        DiskSpace.Gauge gauge = () -> new DiskSpace(mebibytes << 20, 20L << 30);
        ReflectionTestUtils.setField(disk, "gauge", Optional.of(gauge));
    }

    private Health health() {
        return site.bean(StorageHealth.class).health();
    }
}

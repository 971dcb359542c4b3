package proofplay.service.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static proofplay.testing.Samples.SOLUTION;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.test.util.ReflectionTestUtils;
import proofplay.api.wire.LevelSettings;
import proofplay.rules.GameRegistry;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.VersionId;
import proofplay.testing.Samples;

class LevelTest {
    private static final Instant NOON = Instant.parse("2026-01-01T12:00:00Z");

    private final Upload upload =
            Upload.read(GameRegistry.BUILT_IN, Samples.level("Plain").getBytes(UTF_8), SOLUTION.getBytes(UTF_8), "");
    private final Level level =
            new Level(new LevelId("bbbbbbbb"), new AccountId(2L), upload, LevelSettings.DEFAULTS, null);
    private final LevelVersion first = stored(level.addVersion(upload, NOON));

    @Test
    void aLateVerdictDoesNotReplaceANewerVersion() {
        level.advanceTo(stored(level.addVersion(upload, NOON)), upload.level());

        assertThat(level.advanceTo(first, upload.level())).isFalse();
        assertThat(level.view().publishedNumber()).isEqualTo(2);
    }

    @Test
    void aLevelIsDatedOnceAndNotBeforeItIsListed() {
        assertThat(level.markFirstListed(NOON)).isFalse();
        level.advanceTo(first, upload.level());
        assertThat(List.of(level.markFirstListed(NOON), level.markFirstListed(NOON)))
                .containsExactly(true, false);
    }

    @Test
    void aVersionGetsOneVerdict() {
        first.reject("It does not win.");

        assertThatThrownBy(first::publish).hasMessageContaining("rejected already");
    }

    private static LevelVersion stored(LevelVersion version) {
        ReflectionTestUtils.setField(version, "id", new VersionId((long) version.number()));
        return version;
    }
}

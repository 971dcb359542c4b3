package proofplay.service.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.rules.Fingerprint;
import proofplay.rules.Level;

/** One upload. Only its status ever changes, and that once. */
@Entity
@DynamicUpdate
public class LevelVersion {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String levelId = "";
    private int number;

    @Enumerated(EnumType.STRING)
    private VersionStatus status = VersionStatus.PENDING;

    private @Nullable String reason;
    private String title = "";
    private String changelog = "";
    private String fingerprint = "";
    private String sha256 = "";
    private Instant createdAt = Instant.EPOCH;
    private String content = "";
    private String solution = "";

    protected LevelVersion() {}

    LevelVersion(StoredLevel level, Upload upload, Instant now) {
        levelId = level.id();
        number = level.nextNumber();
        title = upload.level().info().title();
        changelog = upload.changelog();
        fingerprint = upload.fingerprint();
        content = upload.content();
        sha256 = Fingerprint.sha256(content);
        solution = upload.solution();
        createdAt = now;
    }

    public long id() {
        return id;
    }

    /** The level as canonical JSON. */
    public String content() {
        return content;
    }

    public Level level() {
        return GameFiles.readLevel(content.getBytes(UTF_8)).value();
    }

    String solution() {
        return solution;
    }

    void decide(@Nullable String rejection) {
        status = rejection == null ? VersionStatus.PUBLISHED : VersionStatus.REJECTED;
        reason = rejection;
    }

    public VersionSummary summary() {
        return new VersionSummary(levelId, number, status, reason, title, changelog, fingerprint, sha256, createdAt);
    }
}

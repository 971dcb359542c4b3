package proofplay.service.publishing;

import jakarta.persistence.Column;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.VersionStatus;
import proofplay.rules.Fingerprint;
import proofplay.service.ids.BoardId;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.VersionId;
import proofplay.service.storage.WordConverter;

/** One upload. It gets one verdict, and a solution if it came with none; nothing else of it changes, unless {@link BoardRepository} moves it to a newer package. */
@Entity
@DynamicUpdate
class LevelVersion {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private VersionId id;

    private LevelId levelId;
    private int number;
    private VersionStatus status = VersionStatus.PENDING;

    @Column
    private @Nullable String reason;

    @Column
    private String title;

    @Column
    private String changelog;

    @Column
    private String fingerprint;

    @Column
    private String sha256;

    private Instant createdAt;
    private String content;
    private @Nullable String solution;
    private @Nullable BoardId sameBoardAs;

    @Column(name = "package")
    private @Nullable String rules;

    @Column(updatable = false)
    private boolean neverOpened;

    @Column(updatable = false)
    private boolean fromFile;

    @Column(updatable = false)
    private @Nullable String sentDetails;

    protected LevelVersion() {}

    LevelVersion(LevelView level, int number, Upload upload, Instant now) {
        levelId = level.id();
        neverOpened = !level.isOffered();
        this.number = number;
        title = upload.level().info().title();
        changelog = upload.changelog();
        fingerprint = upload.fingerprint();
        sha256 = Fingerprint.sha256(upload.content());
        createdAt = now;
        content = upload.content();
        solution = upload.solution();
        rules = upload.rules();
        fromFile = upload.provenance().fromFile();
        sentDetails = upload.provenance().sentDetails();
    }

    VersionId id() {
        return id;
    }

    int number() {
        return number;
    }

    Instant createdAt() {
        return createdAt;
    }

    BoardId board() {
        return sameBoardAs == null ? new BoardId(id.value()) : sameBoardAs;
    }

    /** {@code proof} is the solution that the board was proved by, if it was. It stands in where this version came with none. */
    void shareBoard(BoardId board, @Nullable String proof) {
        requirePending();
        sameBoardAs = board;
        solution = solution == null ? proof : solution;
    }

    VersionFiles files() {
        return new VersionFiles(id, board(), levelId, number, status, content, solution, fingerprint, rules);
    }

    boolean isPending() {
        return status == VersionStatus.PENDING;
    }

    void adoptSolution(String found) {
        requirePending();
        solution = found;
    }

    void publish() {
        requirePending();
        if (solution == null) {
            throw new IllegalStateException("A version is published only with the solution that proved it");
        }
        status = VersionStatus.PUBLISHED;
    }

    void reject(String why) {
        requirePending();
        status = VersionStatus.REJECTED;
        reason = why;
    }

    private void requirePending() {
        if (!isPending()) {
            throw new IllegalStateException("The version is " + status.word() + " already");
        }
    }

    @Converter(autoApply = true)
    static class StatusConverter extends WordConverter<VersionStatus> {
        StatusConverter() {
            super(VersionStatus.class);
        }
    }
}

package proofplay.service.publishing;

import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import proofplay.rules.Fingerprint;
import proofplay.rules.Game;
import proofplay.rules.packaged.OutsideGame;
import proofplay.service.http.Refusal;
import proofplay.service.ids.LevelId;
import proofplay.service.storage.AdvisoryLocks;

/** Uploads starter levels as any author would: a new file as a new level, and one that changed, or that other rules rejected, as a new version. Replicas take turns. */
@Component
class Starters {
    private static final Logger LOG = LoggerFactory.getLogger(Starters.class);

    private final Publishing publishing;
    private final StarterLevelRepository stored;
    private final AdvisoryLocks locks;
    private final TransactionTemplate transaction;
    private final ApplicationEventPublisher events;

    Starters(
            Publishing publishing,
            StarterLevelRepository stored,
            AdvisoryLocks locks,
            TransactionTemplate transaction,
            ApplicationEventPublisher events) {
        this.publishing = publishing;
        this.stored = stored;
        this.locks = locks;
        this.transaction = transaction;
        this.events = events;
    }

    /** {@code name} is the game's id, a slash, and the file's name. */
    void store(String name, Upload upload) {
        String rules = upload.level().game() instanceof OutsideGame game ? game.hash() : null;
        try {
            transaction.executeWithoutResult(status -> {
                locks.lock("starter levels");
                LevelId id = stored.find(name).orElse(null);
                if (id == null) {
                    stored.add(name, publishing.createAsSystem(upload));
                } else if (!stored.hasHad(id, Fingerprint.sha256(upload.content()), rules)) {
                    publishing.updateAsSystem(id, upload);
                }
            });
        } catch (Refusal taken) {
            LOG.warn(
                    "The starter level {} is left out: {}",
                    name,
                    taken.getBody().getDetail());
        }
    }

    void announce(Game game) {
        transaction.executeWithoutResult(status -> {
            locks.lock("starter levels");
            List<LevelId> levels = stored.of(game);
            if (!levels.isEmpty()) {
                events.publishEvent(new StartersUploaded(game, levels));
            }
        });
    }
}

package proofplay.service.drafts;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.NOT_FOUND;
import static proofplay.api.text.English.mark;

import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import proofplay.service.access.Caller;
import proofplay.service.http.Refusal;
import proofplay.service.ids.DraftId;
import proofplay.service.ids.LevelId;
import proofplay.service.publishing.LevelFinder;
import proofplay.service.publishing.LevelView;
import proofplay.service.storage.AdvisoryLocks;

/** Keeps an author's drafts. */
@Service
@Transactional
class Drafts {
    private static final int MOST = 50;

    private final DraftRepository drafts;
    private final LevelFinder levels;
    private final AdvisoryLocks locks;
    private final Clock clock;

    Drafts(DraftRepository drafts, LevelFinder levels, AdvisoryLocks locks, Clock clock) {
        this.drafts = drafts;
        this.levels = levels;
        this.locks = locks;
        this.clock = clock;
    }

    List<DraftRepository.Heading> of(Caller author) {
        return drafts.findByAccountIdOrderBySavedAtDesc(author.id());
    }

    Draft own(Caller author, DraftId id) {
        return drafts.findByIdAndAccountId(id, author.id()).orElseThrow(Drafts::missing);
    }

    /** {@code updates} and {@code remixOf} are levels' ids, or blank. */
    Draft start(Caller author, Draft.Content content, String updates, String remixOf) {
        LevelId updated = checked(updates, author, level -> level.requireAuthor(author, mark("make a new version of")));
        LevelId source = checked(remixOf, author, level -> level.requireRemixableBy(author));
        locks.lock("drafts of " + author.id());
        if (drafts.countByAccountId(author.id()) >= MOST) {
            throw new Refusal(CONFLICT, "You have {0} drafts, which is the limit. Delete one first.", MOST);
        }
        return drafts.save(new Draft(author.id(), content, updated, source, clock.instant()));
    }

    Draft save(Caller author, DraftId id, long revision, Draft.Content content) {
        Draft draft = own(author, id);
        draft.save(revision, content, clock.instant());
        try {
            drafts.flush();
        } catch (OptimisticLockingFailureException raced) {
            throw Draft.savedElsewhere();
        }
        return draft;
    }

    void delete(Caller author, DraftId id) {
        if (drafts.deleteOwn(id, author.id()) == 0) {
            throw missing();
        }
    }

    private @Nullable LevelId checked(String typed, Caller author, Consumer<LevelView> check) {
        if (typed.isBlank()) {
            return null;
        }
        LevelView level = levels.level(typed, author);
        check.accept(level);
        return level.id();
    }

    private static Refusal missing() {
        return new Refusal(NOT_FOUND, "There is no draft of yours with this id.");
    }
}

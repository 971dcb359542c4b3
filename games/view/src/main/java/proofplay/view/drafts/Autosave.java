package proofplay.view.drafts;

import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import proofplay.view.Delivery;

/** Keeps a draft: first on this device, then on the server. What cannot be sent is tried again, and never overwrites work from elsewhere. */
public final class Autosave {
    /** Work is kept once the author pauses for so long, and at the latest after {@link #LONGEST_WAIT}. */
    private static final float PAUSE_SECONDS = 0.6f;

    private static final float LONGEST_WAIT = 10;
    private static final float RETRY_SECONDS = 5;
    private static final float SLOW_RETRY_SECONDS = 60;
    private static final int MOST_ON_DEVICE = 50;

    private final DraftStore store;
    private final Server server;
    private final Consumer<String> tell;
    private final List<Runnable> onceSettled = new ArrayList<>();
    private Draft draft;

    /** The latest work, until it has been written out. */
    private @Nullable Supplier<Contents> pending;

    /** What the server may or may not have. It is sent again before anything newer, which would otherwise conflict with it or make a second draft. */
    private @Nullable Contents unanswered;

    /** When this editor last read or wrote the device's copy. */
    private long storedAt;

    private boolean unsent;
    private boolean stored = true;
    private boolean sending;
    private boolean conflicted;

    private float quiet;
    private float waited;
    private float untilRetry;
    private String trouble = "";

    public Autosave(Draft draft, DraftStore store, Server server, Consumer<String> tell) {
        // One from the server is that of whoever fetched it, and must not go to whoever signs in later.
        this.draft = draft.id() != 0 && draft.owner().isEmpty()
                ? draft.onDevice(draft.key(), server.member(), draft.savedAt())
                : draft;
        this.store = store;
        this.server = server;
        this.tell = tell;
        storedAt = draft.savedAt();
        unsent = !draft.key().isEmpty();
        if (unsent && !draft.owner().isEmpty()) {
            unanswered = draft.unanswered() == null ? draft.contents() : draft.unanswered();
        }
    }

    public Draft draft() {
        return draft;
    }

    /** Whether closing now, after a {@link #flush}, would lose work. */
    public boolean isAtRisk() {
        return unsent && !stored;
    }

    /** Why the draft cannot be published now: it is another member's, or its last save got no answer, so that its id may not be known here. */
    public Optional<String> obstacle() {
        if (!maySend()) {
            return Optional.of(tr("Sign in to keep it in your account."));
        }
        return unanswered == null || trouble.isEmpty() ? Optional.empty() : Optional.of(trouble);
    }

    /** The work as it stands, which is kept on the device at once. */
    public Contents contents() {
        write();
        return draft.contents();
    }

    /** For when the level that the draft was to update has been deleted. It can still become a level of its own. */
    public void detach() {
        draft = draft.onServer(draft.id(), draft.revision(), draft.origin().updating("", 0));
    }

    public String status() {
        if (pending != null || (unsent && trouble.isEmpty() && maySend())) {
            return tr("Saving…");
        }
        if (!unsent) {
            return draft.id() == 0 ? "" : tr("Saved");
        }
        String where = stored ? tr("Kept on this device.") : tr("Not saved: this device has no room.");
        return where + " " + (maySend() ? trouble : tr("Sign in to keep it in your account."));
    }

    /** The texts are asked for only when they are needed. */
    public void changed(Supplier<Contents> contents) {
        waited = pending == null ? 0 : waited;
        pending = contents;
        quiet = 0;
    }

    public void update(float seconds) {
        quiet += seconds;
        waited += seconds;
        untilRetry -= seconds;
        if (quiet >= PAUSE_SECONDS || waited >= LONGEST_WAIT) {
            write();
        }
        if (untilRetry <= 0) {
            send();
        }
    }

    /** Keeps everything on the device at once, and runs {@code then} when the server has it or has failed to take it. */
    public void flush(Runnable then) {
        write();
        onceSettled.add(then);
        send();
        settle();
    }

    /** For when the editor may be gone before an answer comes. A draft that the server lacks is not sent then, so that a reload finds it by its key. */
    public void suspend() {
        write();
        if (draft.id() != 0) {
            send();
        }
    }

    /**
     * Deletes the draft once it is published with these contents, and then runs {@code then}. If it has been changed since, here or elsewhere, it stays
     * as the draft of the level's next version.
     */
    public void published(Contents contents, Server.Published level, Runnable then) {
        flush(() -> {
            draft = draft.onServer(draft.id(), draft.revision(), draft.origin().updating(level.id(), level.version()));
            if (!contents().equals(contents)) {
                flush(then);
                return;
            }
            unsent = false;
            forget();
            onceSettled.add(then);
            if (draft.id() != 0) {
                delete();
            }
        });
    }

    /** An edit that is made meanwhile waits for the answer, as it does for a save's. */
    private void delete() {
        sending = true;
        server.delete(
                draft.id(),
                draft.revision(),
                () -> {
                    draft = draft.onServer(0, 0, draft.origin().copying(draft.id()));
                    goOn();
                },
                (status, why) -> {
                    if (status == 409) {
                        tell.accept(tr("This draft was changed elsewhere, so that work stays among your drafts."));
                    }
                    goOn();
                });
    }

    private void write() {
        if (pending != null) {
            noteDelivery();
            draft = draft.holding(pending.get());
            unsent = true;
            untilRetry = Math.min(untilRetry, RETRY_SECONDS);
            keep();
        }
        pending = null;
    }

    /** If another tab has written under this draft's key, this one takes a new key. */
    private void keep() {
        long now = Math.max(store.now(), storedAt + 1);
        boolean sameKey = !draft.key().isEmpty() && !isChangedElsewhere();
        String key =
                sameKey ? draft.key() : Long.toString(now, 36) + Integer.toString(new Random().nextInt(1 << 20), 36);
        draft = draft.onDevice(key, draft.owner().isEmpty() ? server.member() : draft.owner(), now);
        draft = draft.awaiting(draft.contents().equals(unanswered) ? null : unanswered);
        // Where room is short, the work matters more than the chance of a needless copy.
        stored = (store.find(key).isPresent() || store.all().size() < MOST_ON_DEVICE)
                && (store.put(draft) || (draft.unanswered() != null && store.put(draft.awaiting(null))));
        storedAt = stored ? now : storedAt;
    }

    private void forget() {
        if (!draft.key().isEmpty() && !isChangedElsewhere()) {
            store.remove(draft.key());
        }
        draft = draft.onDevice("", draft.owner(), draft.savedAt());
    }

    /** Another tab may have sent this one's copy and removed it. The server then has the copy's contents, and not the ones before. */
    private void noteDelivery() {
        if (unanswered != null && stored && !sending && store.find(draft.key()).isEmpty()) {
            unanswered = draft.contents();
        }
    }

    private boolean isChangedElsewhere() {
        return store.find(draft.key())
                .filter(copy -> copy.savedAt() != storedAt)
                .isPresent();
    }

    private boolean maySend() {
        return !server.member().isEmpty() && draft.belongsTo(server.member());
    }

    private void send() {
        if (!unsent || sending || !maySend()) {
            return;
        }
        noteDelivery();
        Contents contents = unanswered == null ? draft.contents() : unanswered;
        unanswered = contents;
        sending = true;
        server.save(draft.holding(contents), saved -> taken(saved, contents), (status, why) -> {
            if (draft.id() != 0 && (status == 409 || status == 404)) {
                becomeCopy();
            } else {
                failed(status, why);
            }
        });
    }

    private void becomeCopy() {
        draft = draft.onServer(0, 0, draft.origin().copying(draft.id()));
        conflicted = true;
        goOn();
    }

    private void taken(Draft saved, Contents sent) {
        // A copy that holds the same as its original is the original.
        if (conflicted && saved.id() != draft.origin().copyOf()) {
            tell.accept(tr("This draft was changed elsewhere, so your work here is saved as a copy."));
        }
        conflicted = false;
        draft = draft.onServer(saved.id(), saved.revision(), saved.origin());
        unsent &= !draft.contents().equals(sent);
        goOn();
    }

    private void goOn() {
        sending = false;
        unanswered = null;
        trouble = "";
        untilRetry = 0;
        if (unsent) {
            keep();
            send();
        } else {
            forget();
        }
        settle();
    }

    private void failed(int status, String why) {
        boolean silence = Delivery.of(status) == Delivery.WAIT;
        sending = false;
        unanswered = silence ? unanswered : null;
        trouble = why.isEmpty() ? tr("The server cannot be reached.") : why;
        untilRetry = silence ? RETRY_SECONDS : SLOW_RETRY_SECONDS;
        settle();
    }

    private void settle() {
        while (!sending && !onceSettled.isEmpty()) {
            onceSettled.remove(0).run();
        }
    }
}

package proofplay.view.drafts;

import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.List;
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

    /** What the server may or may not have. It is sent again before anything newer, so that a conflict with it is known for what it is. */
    private @Nullable Contents unanswered;

    /** When this editor last read or wrote the device's copy. */
    private long storedAt;

    private boolean unsent;
    private boolean stored = true;
    private boolean sending;
    private boolean discarded;
    private float quiet;
    private float waited;
    private float untilRetry;
    private String trouble = "";

    public Autosave(Draft draft, DraftStore store, Server server, Consumer<String> tell) {
        this.draft = draft;
        this.store = store;
        this.server = server;
        this.tell = tell;
        storedAt = draft.savedAt();
        unsent = !draft.key().isEmpty();
    }

    public Draft draft() {
        return draft;
    }

    /** Whether closing now, after a {@link #flush}, would lose work. */
    public boolean isAtRisk() {
        return unsent && !stored;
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

    /** For when the editor may be gone before an answer comes. A draft that the server lacks is not sent then, since it might be stored twice. */
    public void suspend() {
        write();
        if (draft.id() != 0) {
            send();
        }
    }

    /** Deletes the draft everywhere, once its level is published, and then runs {@code then}. */
    public void discard(Runnable then) {
        discarded = true;
        pending = null;
        unsent = false;
        forget();
        onceSettled.add(() -> {
            if (draft.id() == 0) {
                then.run();
            } else {
                server.delete(draft.id(), then, (status, why) -> then.run());
            }
        });
        settle();
    }

    private void write() {
        if (pending != null && !discarded) {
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
        stored = (store.find(key).isPresent() || store.all().size() < MOST_ON_DEVICE) && store.put(draft);
        storedAt = stored ? now : storedAt;
    }

    private void forget() {
        if (!draft.key().isEmpty() && !isChangedElsewhere()) {
            store.remove(draft.key());
        }
        draft = draft.onDevice("", draft.owner(), draft.savedAt());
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
        Contents contents = unanswered == null ? draft.contents() : unanswered;
        unanswered = contents;
        sending = true;
        server.save(draft.holding(contents), saved -> taken(saved, contents), (status, why) -> {
            if (draft.id() != 0 && (status == 409 || status == 404)) {
                compare(contents);
            } else {
                failed(status, why);
            }
        });
    }

    private void compare(Contents sent) {
        server.fetch(
                draft.id(),
                theirs -> {
                    if (theirs.contents().hasFilesOf(sent)) {
                        taken(theirs, sent);
                    } else {
                        becomeCopy();
                    }
                },
                (status, why) -> {
                    if (status == 404) {
                        becomeCopy();
                    } else {
                        failed(status, why);
                    }
                });
    }

    private void becomeCopy() {
        draft = draft.onServer(0, 0);
        if (!discarded) {
            tell.accept(tr("This draft was changed elsewhere, so your work here is saved as a copy."));
        }
        goOn();
    }

    private void taken(Draft saved, Contents sent) {
        draft = draft.onServer(saved.id(), saved.revision());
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

package proofplay.view.drafts;

import static proofplay.view.Texts.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The drafts of whoever is at this device: those on the server, and those that it still lacks. */
public record Drafts(DraftStore store, Server server, Consumer<String> tell) {
    /** Sends what the server lacks, and then gives them all, the latest first. If the server fails, that is told, and the device's own are given. */
    public void list(Consumer<List<Draft>> done) {
        deliver(new ArrayList<>(onDevice()), () -> {
            if (server.member().isEmpty()) {
                done.accept(onDevice());
                return;
            }
            server.list(theirs -> done.accept(merged(theirs)), (status, why) -> {
                tell.accept(why);
                done.accept(onDevice());
            });
        });
    }

    /** The latest first. */
    public List<Draft> onDevice() {
        return latestFirst(store.all().stream()
                .filter(draft -> draft.belongsTo(server.member()))
                .toList());
    }

    /** A draft with its texts, and with any work on it that the server still lacks. */
    public void open(long id, Consumer<Draft> done, Server.Failed failed) {
        unsentWork(id).ifPresentOrElse(done, () -> server.fetch(id, done, failed));
    }

    /** A draft from the server, or in its place any work on it that the server still lacks. */
    public Draft withUnsentWork(Draft draft) {
        return draft.id() == 0 || !draft.key().isEmpty()
                ? draft
                : unsentWork(draft.id()).orElse(draft);
    }

    /** Opens one from the {@link #list}. */
    public void open(Draft listed, Consumer<Draft> done, Server.Failed failed) {
        if (listed.key().isEmpty()) {
            open(listed.id(), done, failed);
        } else {
            done.accept(listed);
        }
    }

    /** Deletes a draft as it was listed. If it has been changed since, it stays, and that is told. {@code done} runs whenever the list is out of date. */
    public void delete(Draft draft, Runnable done) {
        Runnable changed = () -> {
            tell.accept(tr("This draft was changed elsewhere, so that work stays among your drafts."));
            done.run();
        };
        Runnable here = () -> {
            if (!draft.key().isEmpty() && isAsListed(draft)) {
                store.remove(draft.key());
            }
            done.run();
        };
        if (!draft.key().isEmpty() && !isAsListed(draft)) {
            changed.run();
        } else if (draft.id() == 0) {
            here.run();
        } else {
            server.delete(draft.id(), draft.revision(), here, (status, why) -> {
                switch (status) {
                    case 404 -> here.run();
                    case 409 -> changed.run();
                    default -> tell.accept(why);
                }
            });
        }
    }

    public Autosave autosave(Draft draft) {
        return new Autosave(draft, store, server, tell);
    }

    private boolean isAsListed(Draft draft) {
        return store.find(draft.key())
                .filter(copy -> copy.savedAt() == draft.savedAt())
                .isPresent();
    }

    private Optional<Draft> unsentWork(long id) {
        return onDevice().stream().filter(draft -> draft.id() == id).findFirst();
    }

    /** One after another, until one stays behind. */
    private void deliver(List<Draft> waiting, Runnable then) {
        if (waiting.isEmpty()) {
            then.run();
            return;
        }
        Autosave one = autosave(waiting.remove(0));
        one.flush(() -> deliver(one.draft().key().isEmpty() ? waiting : List.of(), then));
    }

    private List<Draft> merged(List<Draft> theirs) {
        List<Draft> own = onDevice();
        List<Draft> all = new ArrayList<>(own);
        theirs.stream()
                .filter(draft -> own.stream().noneMatch(newer -> newer.id() == draft.id()))
                .forEach(all::add);
        return latestFirst(all);
    }

    private static List<Draft> latestFirst(List<Draft> drafts) {
        return drafts.stream()
                .sorted(Comparator.comparingLong(draft -> -draft.savedAt()))
                .toList();
    }
}

package proofplay.view.drafts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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
        onDevice().stream()
                .filter(draft -> draft.id() == id)
                .findFirst()
                .ifPresentOrElse(done, () -> server.fetch(id, done, failed));
    }

    /** The same for one from the {@link #list}. */
    public void open(Draft listed, Consumer<Draft> done, Server.Failed failed) {
        if (listed.key().isEmpty()) {
            open(listed.id(), done, failed);
        } else {
            done.accept(listed);
        }
    }

    public void delete(Draft draft, Runnable done) {
        Runnable here = () -> {
            if (!draft.key().isEmpty()) {
                store.remove(draft.key());
            }
            done.run();
        };
        if (draft.id() == 0) {
            here.run();
        } else {
            server.delete(draft.id(), here, (status, why) -> {
                if (status == 404) {
                    here.run();
                } else {
                    tell.accept(why);
                }
            });
        }
    }

    public Autosave autosave(Draft draft) {
        return new Autosave(draft, store, server, tell);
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

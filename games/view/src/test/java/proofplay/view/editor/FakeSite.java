package proofplay.view.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import proofplay.rules.GameRegistry;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.view.drafts.Contents;
import proofplay.view.drafts.Draft;
import proofplay.view.drafts.DraftStore;
import proofplay.view.drafts.Drafts;
import proofplay.view.drafts.Server;
import proofplay.view.edit.Review;

/** A device's storage and a server for drafts, in memory. Answers come when {@link #answer} is called. */
final class FakeSite implements Server, DraftStore {
    GameRegistry games = GameRegistry.BUILT_IN;
    final Map<String, Draft> device = new LinkedHashMap<>();
    final Map<Long, Draft> stored = new LinkedHashMap<>();
    final List<Upload> uploads = new ArrayList<>();
    final List<String> told = new ArrayList<>();
    String member = "ada";
    boolean offline;
    boolean losesAnswers;
    boolean full;
    int sharedBoard;
    Function<Level, Review> solver;

    private final List<Runnable> waiting = new ArrayList<>();
    private final Map<String, Object> trees = new HashMap<>();
    private long clock = 1000;

    Drafts drafts() {
        return new Drafts(this, this, told::add);
    }

    /** Lets the server read a text as a tree. */
    String knows(Object tree) {
        trees.put(tree.toString(), tree);
        return tree.toString();
    }

    Object tree(String text) {
        return trees.get(text);
    }

    void answer() {
        while (!waiting.isEmpty()) {
            waiting.remove(0).run();
        }
    }

    @Override
    public List<Draft> all() {
        return List.copyOf(device.values());
    }

    @Override
    public Optional<Draft> find(String key) {
        return Optional.ofNullable(device.get(key));
    }

    @Override
    public boolean put(Draft draft) {
        if (!full) {
            device.put(draft.key(), draft);
        }
        return !full;
    }

    @Override
    public void remove(String key) {
        device.remove(key);
    }

    @Override
    public long now() {
        return clock++;
    }

    @Override
    public String member() {
        return member;
    }

    @Override
    public void list(Consumer<List<Draft>> done, Failed failed) {
        later(failed, () -> done.accept(List.copyOf(stored.values())));
    }

    @Override
    public void fetch(long id, Consumer<Draft> done, Failed failed) {
        later(failed, () -> Optional.ofNullable(stored.get(id)).ifPresentOrElse(done, () -> failed.with(404, "Gone.")));
    }

    @Override
    public void save(Draft draft, Consumer<Draft> done, Failed failed) {
        later(failed, () -> {
            Draft before = stored.get(draft.id());
            if (draft.id() != 0 && (before == null || before.revision() != draft.revision())) {
                failed.with(before == null ? 404 : 409, "Saved elsewhere.");
                return;
            }
            Draft saved = new Draft(
                    "",
                    "",
                    draft.id() == 0 ? now() : draft.id(),
                    draft.revision() + 1,
                    draft.updates(),
                    draft.remixOf(),
                    draft.contents(),
                    now());
            stored.put(saved.id(), saved);
            if (losesAnswers) {
                failed.with(0, "No answer.");
            } else {
                done.accept(saved);
            }
        });
    }

    @Override
    public void delete(long id, Runnable done, Failed failed) {
        later(failed, () -> {
            stored.remove(id);
            done.run();
        });
    }

    @Override
    public String write(Map<String, Object> tree) {
        return knows(tree);
    }

    @Override
    public void read(Contents contents, Consumer<Reading> done, Failed failed) {
        later(
                failed,
                () -> done.accept(new Reading(games, tree(contents.level()), tree(contents.solution()), List.of())));
    }

    @Override
    public void review(Level level, Solution own, Consumer<Review> done, Failed failed) {
        later(failed, () -> done.accept(solver.apply(level)));
    }

    @Override
    public void sharedBoard(String id, Level level, Consumer<Integer> done, Failed failed) {
        later(failed, () -> done.accept(sharedBoard));
    }

    @Override
    public void publish(Upload upload, Consumer<Published> done, Failed failed) {
        later(failed, () -> {
            uploads.add(upload);
            done.accept(new Published("bcdf2345", true));
        });
    }

    private void later(Failed failed, Runnable work) {
        waiting.add(offline ? () -> failed.with(0, "Offline.") : work);
    }
}

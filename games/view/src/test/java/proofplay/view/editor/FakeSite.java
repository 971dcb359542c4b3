package proofplay.view.editor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import proofplay.rules.GameRegistry;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.view.drafts.Contents;
import proofplay.view.drafts.Draft;
import proofplay.view.drafts.DraftStore;
import proofplay.view.drafts.Drafts;
import proofplay.view.drafts.Server;
import proofplay.view.edit.Review;

/** One tab's view of its device's storage and of a {@link FakeService}. Requests arrive, and answers come, when {@link #answer} is called. */
final class FakeSite implements Server, DraftStore {
    GameRegistry games = GameRegistry.BUILT_IN;
    final FakeService service;
    final Map<String, Draft> device;
    final Map<Long, Draft> stored;
    final List<Upload> uploads = new ArrayList<>();
    final List<String> told = new ArrayList<>();
    String member = "ada";
    boolean offline;
    boolean losesAnswers;
    boolean full;
    int sharedBoard;
    Function<Level, Review> solver;

    private final List<Runnable> waiting = new ArrayList<>();
    private final Map<String, Object> trees;
    private boolean closed;

    FakeSite() {
        this(new FakeService(), new LinkedHashMap<>());
    }

    FakeSite(FakeService service, Map<String, Draft> device) {
        this.service = service;
        this.device = device;
        stored = service.drafts;
        trees = service.trees;
    }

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
            step();
        }
    }

    /** One request arrives, or one answer comes. */
    void step() {
        if (!waiting.isEmpty()) {
            waiting.remove(0).run();
        }
    }

    /** What has been sent still arrives, but nobody hears the answers. */
    void close() {
        closed = true;
        answer();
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
        return service.clock++;
    }

    @Override
    public String member() {
        return member;
    }

    @Override
    public void list(Consumer<List<Draft>> done, Failed failed) {
        call(() -> List.copyOf(stored.values()), done, failed);
    }

    @Override
    public void fetch(long id, Consumer<Draft> done, Failed failed) {
        call(() -> service.draft(id), done, failed);
    }

    @Override
    public void save(Draft draft, Consumer<Draft> done, Failed failed) {
        call(() -> service.save(draft), done, failed);
    }

    @Override
    public void delete(long id, long revision, Runnable done, Failed failed) {
        call(
                () -> {
                    service.delete(id, revision);
                    return id;
                },
                deleted -> done.run(),
                failed);
    }

    @Override
    public String write(Map<String, Object> tree) {
        return knows(tree);
    }

    @Override
    public void read(Contents contents, Consumer<Reading> done, Failed failed) {
        waiting.add(
                () -> done.accept(new Reading(games, tree(contents.level()), tree(contents.solution()), List.of())));
    }

    @Override
    public void review(Level level, Solution own, Consumer<Review> done, Failed failed) {
        call(() -> solver.apply(level), done, failed);
    }

    @Override
    public void sharedBoard(String id, Level level, Consumer<Integer> done, Failed failed) {
        call(() -> sharedBoard, done, failed);
    }

    @Override
    public void details(String id, int version, Consumer<VersionDetails> done, Failed failed) {
        call(() -> service.details(id, version), done, failed);
    }

    @Override
    public void publish(Upload upload, Consumer<Published> done, Failed failed) {
        call(
                () -> {
                    uploads.add(upload);
                    return service.publish(upload);
                },
                done,
                failed);
    }

    private <T> void call(Supplier<T> request, Consumer<T> done, Failed failed) {
        boolean sent = !offline;
        waiting.add(() -> {
            Runnable answer = sent ? serve(request, done, failed) : () -> failed.with(0, "Offline.");
            Runnable heard = losesAnswers ? () -> failed.with(0, "No answer.") : answer;
            waiting.add(() -> {
                if (!closed) {
                    heard.run();
                }
            });
        });
    }

    private static <T> Runnable serve(Supplier<T> request, Consumer<T> done, Failed failed) {
        try {
            T result = request.get();
            return () -> done.accept(result);
        } catch (FakeService.Refused e) {
            return () -> failed.with(e.status, "Refused.");
        }
    }
}

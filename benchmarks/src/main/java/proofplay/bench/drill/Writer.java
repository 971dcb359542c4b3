package proofplay.bench.drill;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import proofplay.api.client.ApiException;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.rules.synapse.Synapse;

/** One member who uploads, rates, plays and comments without pause, and notes every write that the server acknowledged. */
public final class Writer implements Runnable {
    /** The same facts, as the database has them. */
    public static final String STORED = """
    select 'level ' || level_id from level_version where status = 'published'
    union all select 'run ' || id from run where status = 'accepted'
    union all select 'comment ' || body from comment
    union all select concat_ws(' ', 'rating', username, level_id, stars) from rating join account on id = account_id""";

    private static final byte[] SOLUTION = "{format: 1, game: synapse, links: [[sun, lamp]]}".getBytes(UTF_8);
    private static final String LEVEL = """
    {format: 1, game: synapse, title: Drill, width: %d, height: %d, reach: %d, nodes: [
      {id: sun, type: emitter, at: [0, 0], charge: positive, fixed: true}, {id: lamp, type: bulb, at: [1, 0], charge: positive}]}""";

    private final ProofplayClient api;
    private final String name;
    private final int number;
    private final List<String> everyones;
    private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();
    private final Set<String> own = new HashSet<>();
    private final Deque<VersionSummary> pending = new ArrayDeque<>();
    private final AtomicLong published = new AtomicLong();
    private final AtomicLong failures = new AtomicLong();
    private volatile boolean stopped;

    /** {@code everyones} gathers the published levels of all writers. */
    public Writer(ProofplayClient visitor, int number, List<String> everyones) {
        this.number = number;
        this.everyones = everyones;
        name = "drill" + number;
        Credentials credentials = new Credentials(name, UUID.randomUUID().toString());
        visitor.register(credentials);
        api = visitor.withToken(visitor.signIn(credentials).token());
    }

    @Override
    public void run() {
        int seen = 0;
        for (int turn = 0; !stopped; turn++) {
            byte[] level = LEVEL.formatted(3 + number, 8 + turn / 1000, 1 + turn % 1000)
                    .getBytes(UTF_8);
            // An upload whose answer was lost is sent again, and must then be taken for a duplicate.
            repeat(() -> upload(level));
            repeat(this::collect);
            for (; seen < everyones.size(); seen++) {
                visit(everyones.get(seen));
            }
            LockSupport.parkNanos(Duration.ofMillis(250).toNanos());
        }
    }

    public void stop() {
        stopped = true;
    }

    public Set<String> acknowledged() {
        return acknowledged;
    }

    public long published() {
        return published.get();
    }

    public long failures() {
        return failures.get();
    }

    private void upload(byte[] level) {
        VersionSummary version;
        try {
            version = api.publish(level, SOLUTION);
        } catch (ApiException.Refused e) {
            if (e.problem().duplicateOf() == null) {
                throw e;
            }
            version = api.version(e.problem().duplicateOf(), 1);
        }
        acknowledged.add("level " + version.id());
        own.add(version.id());
        pending.add(version);
    }

    private void collect() {
        while (!pending.isEmpty() && api.version(pending.getFirst().id(), 1).status() == VersionStatus.PUBLISHED) {
            everyones.add(pending.removeFirst().id());
            published.incrementAndGet();
        }
    }

    private void visit(String id) {
        if (own.contains(id)) {
            return;
        }
        int stars = 1 + Math.floorMod(id.hashCode() + number, 5);
        repeat(() -> {
            api.rate(id, stars);
            acknowledged.add("rating " + name + " " + id + " " + stars);
        });
        repeat(() -> acknowledged.add("run "
                + api.submitRun(
                                id,
                                1,
                                GameFiles.readSolution(Synapse.GAME, SOLUTION).value())
                        .id()));
        // Posting again would make a second comment, so each try says something new.
        repeat(() -> acknowledged.add("comment "
                + api.community().comment(id, UUID.randomUUID().toString()).body()));
    }

    /** Tries until the server answers. A refusal that blames the caller ends the drill. */
    private void repeat(Runnable call) {
        while (true) {
            try {
                call.run();
                return;
            } catch (ApiException e) {
                if (e instanceof ApiException.Refused refused && refused.status() < 500 && refused.status() != 429) {
                    throw e;
                }
                failures.incrementAndGet();
                LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
            }
        }
    }
}

package proofplay.client.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import proofplay.api.client.ApiException;
import proofplay.api.client.LevelQuery;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.InvalidFileException;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.RunSummary;
import proofplay.rules.Fingerprint;
import proofplay.view.Delivery;
import proofplay.view.menu.OutboxPolicy;

/**
 * Runs and ratings on their way to one server, a file each. A file goes only once the server has answered, and the server
 * counts the same run or rating once however often it comes. Every call blocks; any thread may make it.
 */
public final class Outbox {

    private final Path folder;
    private final SaveFiles files;
    private final Map<Parcel, RunSummary> receipts = new ConcurrentHashMap<>();
    private final OutboxPolicy policy;

    /** Held while files change or the policy is asked, and never while the network is used. */
    private final Object disk = new Object();

    Outbox(Path folder, SaveFiles files) {
        this.folder = folder;
        this.files = files;
        policy = new OutboxPolicy(Map.of(), files.notices());
    }

    /** A rating replaces one of the same level that still waits. */
    public void put(Parcel parcel) throws IOException {
        String identity =
                parcel instanceof Parcel.Rating rating ? rating.player() + "/" + rating.id() : SaveFiles.text(parcel);
        synchronized (disk) {
            Path file = folder.resolve(Fingerprint.sha256(identity) + ".json");
            SaveFiles.write(file, SaveFiles.text(parcel));
            policy.forget(String.valueOf(file.getFileName()));
        }
    }

    /** Makes visitors' parcels a member's before they are sent, so that one whose sending fails is not left to the next member too. */
    void claim(String member) throws IOException {
        synchronized (disk) {
            for (Path file : waiting()) {
                Parcel parcel = files.read(file, Parcel.class).orElse(null);
                if (parcel != null && parcel.player().isEmpty()) {
                    put(parcel.claimedBy(member));
                    Files.deleteIfExists(file);
                }
            }
        }
    }

    /** The run that a parcel became, if it was sent since the client started. */
    public Optional<RunSummary> receipt(Parcel parcel) {
        return Optional.ofNullable(receipts.get(parcel));
    }

    /**
     * Sends what the {@link OutboxPolicy} says is due for a player, and returns what went.
     *
     * @throws ApiException when the rest has to wait: the server is away or busy, or the sign-in has ended
     */
    public synchronized List<OutboxPolicy.Item> send(ProofplayClient api, String player) throws IOException {
        Map<OutboxPolicy.Item, Parcel> parcels = new LinkedHashMap<>();
        for (Path file : waiting()) {
            files.read(file, Parcel.class)
                    .ifPresent(parcel -> parcels.put(
                            new OutboxPolicy.Item(
                                    String.valueOf(file.getFileName()),
                                    parcel.player(),
                                    parcel.title(),
                                    parcel instanceof Parcel.Rating),
                            parcel));
        }
        List<OutboxPolicy.Item> due;
        synchronized (disk) {
            due = policy.due(List.copyOf(parcels.keySet()), player, System.currentTimeMillis());
        }
        List<OutboxPolicy.Item> sent = new ArrayList<>();
        for (OutboxPolicy.Item item : due) {
            Parcel parcel = Objects.requireNonNull(parcels.get(item));
            try {
                if (deliver(api, parcel)) {
                    sent.add(item);
                }
                settle(item, parcel, 200, "");
            } catch (ApiException.Refused e) {
                if (settle(item, parcel, e.status(), String.valueOf(e.getMessage())) == Delivery.WAIT) {
                    throw e;
                }
            } catch (InvalidFileException | IllegalArgumentException e) {
                settle(item, parcel, 422, String.valueOf(e.getMessage()));
            }
        }
        return sent;
    }

    List<Path> waiting() throws IOException {
        try (Stream<Path> all = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return all.filter(file -> file.toString().endsWith(".json"))
                    .sorted(Comparator.comparingLong(file -> file.toFile().lastModified()))
                    .toList();
        }
    }

    /** A rating that was replaced meanwhile stays. What is refused is set aside, not deleted. */
    private Delivery settle(OutboxPolicy.Item item, Parcel parcel, int status, String why) throws IOException {
        Path file = folder.resolve(item.key());
        synchronized (disk) {
            Delivery delivery = policy.answered(item, status, why, System.currentTimeMillis());
            if (delivery == Delivery.REFUSED) {
                SaveFiles.setAside(file, "refused");
            } else if (delivery == Delivery.TAKEN
                    && files.read(file, Parcel.class).equals(Optional.of(parcel))) {
                Files.delete(file);
            }
            return delivery;
        }
    }

    /** False for the run of a campaign level that this server does not have. */
    private boolean deliver(ProofplayClient api, Parcel parcel) {
        switch (parcel) {
            case Parcel.Rating rating -> api.rate(rating.id(), rating.stars());
            case Parcel.Run run
            when run.id().isEmpty() -> {
                for (LevelSummary level : api.levels(
                                LevelQuery.ALL.search(run.title()).game(run.game()))
                        .items()) {
                    int version = Objects.requireNonNullElse(level.version(), 1);
                    if (level.title().equals(run.title())
                            && api.version(level.id(), version).fingerprint().equals(run.fingerprint())) {
                        submit(api, run, level.id(), version);
                        return true;
                    }
                }
                return false;
            }
            case Parcel.Run run -> submit(api, run, run.id(), run.version());
        }
        return true;
    }

    private void submit(ProofplayClient api, Parcel.Run run, String id, int version) {
        receipts.put(run, api.submitRun(id, version, run.solution().getBytes(UTF_8), run.hinted()));
    }
}

package proofplay.client.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static proofplay.view.Texts.tr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import proofplay.api.client.ApiException;
import proofplay.api.client.LevelQuery;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.GameFiles;
import proofplay.api.files.InvalidFileException;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.RunSummary;
import proofplay.rules.Fingerprint;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.view.Delivery;

/**
 * Runs and ratings on their way to one server, a file each. A file goes only once the server has answered, and the server
 * counts the same run or rating once however often it comes. Every call blocks; any thread may make it.
 */
public final class Outbox {
    /** How long what was set back waits, so that it does not use up the allowance of new runs. */
    private static final Duration PAUSE = Duration.ofMinutes(5);

    private final Path folder;
    private final SaveFiles files;
    private final Map<Parcel, RunSummary> receipts = new ConcurrentHashMap<>();
    private final Map<Path, Instant> setBack = new ConcurrentHashMap<>();

    /** Held while files change, and never while the network is used. */
    private final Object disk = new Object();

    Outbox(Path folder, SaveFiles files) {
        this.folder = folder;
        this.files = files;
    }

    /** A rating replaces one of the same level that still waits. */
    public void put(Parcel parcel) throws IOException {
        String identity =
                parcel instanceof Parcel.Rating rating ? rating.player() + "/" + rating.id() : SaveFiles.text(parcel);
        synchronized (disk) {
            Path file = folder.resolve(Fingerprint.sha256(identity) + ".json");
            SaveFiles.write(file, SaveFiles.text(parcel));
            setBack.remove(file);
        }
    }

    /** The run that a parcel became, if it was sent since the client started. */
    public Optional<RunSummary> receipt(Parcel parcel) {
        return Optional.ofNullable(receipts.get(parcel));
    }

    /**
     * Sends what belongs to a player, oldest first, and returns how many went. {@link Delivery} says what becomes
     * of one that the server does not take.
     *
     * @throws ApiException when the rest has to wait: the server is away or busy, or the sign-in has ended
     */
    public synchronized int send(ProofplayClient api, String player) throws IOException {
        int sent = 0;
        for (Path file : waiting()) {
            if (setBack.getOrDefault(file, Instant.EPOCH).plus(PAUSE).isAfter(Instant.now())) {
                continue;
            }
            Parcel parcel = files.read(file, Parcel.class).orElse(null);
            if (parcel == null || !(parcel.player().isEmpty() || parcel.player().equalsIgnoreCase(player))) {
                continue;
            }
            try {
                sent += deliver(api, parcel) ? 1 : 0;
                synchronized (disk) {
                    if (files.read(file, Parcel.class).equals(Optional.of(parcel))) {
                        Files.delete(file);
                    }
                }
            } catch (ApiException.Refused e) {
                switch (Delivery.of(e.status())) {
                    case REFUSED -> refuse(file, parcel, e);
                    case SET_BACK -> setBack(file, parcel, e);
                    case TAKEN, WAIT -> throw e;
                }
            } catch (InvalidFileException | IllegalArgumentException e) {
                refuse(file, parcel, e);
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

    /** It goes to the end of the queue, and the player is told once for each start of the client. */
    private void setBack(Path file, Parcel parcel, ApiException why) throws IOException {
        synchronized (disk) {
            Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
        }
        if (setBack.put(file, Instant.now()) == null) {
            files.notices()
                    .accept(tr(
                            "Your run or rating for “{0}” is kept, and will be tried again. {1}",
                            parcel.title(), why.getMessage()));
        }
    }

    private void refuse(Path file, Parcel parcel, RuntimeException why) {
        SaveFiles.setAside(file, "refused");
        files.notices()
                .accept(tr(
                        "Your run or rating for “{0}” was not taken. {1}",
                        parcel.title(), String.valueOf(why.getMessage())));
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
        Game game =
                Games.find(run.game()).orElseThrow(() -> new IllegalArgumentException("Unknown game: " + run.game()));
        receipts.put(
                run,
                api.submitRun(
                        id,
                        version,
                        GameFiles.readSolution(game, run.solution().getBytes(UTF_8))
                                .value(),
                        run.hinted()));
    }
}

package proofplay.client.store;

import static proofplay.view.Texts.tr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import proofplay.api.LevelIds;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Par;
import proofplay.api.wire.VersionSummary;
import proofplay.rules.Fingerprint;

/** The levels most recently opened on one server, in files named by id. Every call blocks. */
public record Downloads(Path folder, SaveFiles files, Supplier<String> member) {
    private static final int MOST = 500;

    /** The level's newest version, downloaded unless the copy here is that one. */
    public Download fetch(ProofplayClient api, LevelSummary level) {
        int version = Objects.requireNonNullElse(level.version(), 1);
        VersionSummary details = api.version(level.id(), version);
        String listed = details.sha256();
        String file = find(level.id())
                .filter(copy -> copy.sha256().equals(listed))
                .map(Download::file)
                .orElseGet(() -> api.download(level.id(), version));
        Par par = Objects.requireNonNullElse(level.par(), new Par(Map.of(), false));
        Download download = new Download(
                level.id(),
                version,
                level.title(),
                level.author(),
                par.metrics(),
                par.optimal(),
                listed,
                file,
                Objects.toString(details.rules(), ""),
                isOpenToAll(level) ? "" : member.get());
        try {
            keep(download);
        } catch (IOException e) {
            files.notices()
                    .accept(tr("The level could not be kept for offline play: {0}", String.valueOf(e.getMessage())));
        }
        return download;
    }

    /** The copy here, if there is one, it matches its hash, and it is not private to another member. */
    public Optional<Download> find(String id) {
        Optional<Download> copy = files.read(file(id), Download.class);
        if (copy.isPresent()
                && !Fingerprint.sha256(copy.get().file()).equals(copy.get().sha256())) {
            files.notices().accept(tr("A damaged file was set aside as {0}.", SaveFiles.setAside(file(id), "damaged")));
            return Optional.empty();
        }
        return copy.filter(
                found -> found.privateTo().isEmpty() || found.privateTo().equalsIgnoreCase(member.get()));
    }

    /** The most recently opened first. */
    public List<String> ids() throws IOException {
        try (Stream<Path> all = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return all.sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
                    .flatMap(file ->
                            LevelIds.parse(String.valueOf(file.getFileName()).replace(".json", "")).stream())
                    .toList();
        }
    }

    /** Drops the copy of a level that the server no longer shows. */
    public void forget(String id) throws IOException {
        Files.deleteIfExists(file(id));
    }

    void keep(Download download) throws IOException {
        SaveFiles.write(file(download.id()), SaveFiles.text(download));
        for (String id : ids().stream().skip(MOST).toList()) {
            forget(id);
        }
    }

    private static boolean isOpenToAll(LevelSummary level) {
        return (level.visibility() == Audience.PUBLIC || level.visibility() == Audience.UNLISTED)
                && level.version() != null
                && !level.hidden()
                && !level.held();
    }

    /** An id comes from a server, so it is checked before it becomes a path. */
    private Path file(String id) {
        return folder.resolve(
                LevelIds.parse(id).orElseThrow(() -> new IllegalArgumentException("\"" + id + "\" is not a level id."))
                        + ".json");
    }
}

package proofplay.client.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static proofplay.view.Texts.tr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import proofplay.api.client.ApiException;
import proofplay.api.client.Artwork;
import proofplay.api.files.Hashes;
import proofplay.api.wire.art.ArtPack;
import proofplay.art.BadArtException;
import proofplay.art.Limits;

/** The art most recently seen on one server, kept for the next time and for offline play. Every call blocks. */
public record ArtCache(Path folder, SaveFiles files) {
    private static final long MOST_BYTES = 256 << 20;

    /** Asks the server each time, so that removed art goes at once. Offline, it is what the server said last. */
    public ArtPack pack(Artwork artwork, Download level) {
        Path note = folder.resolve(Hashes.sha256((level.id() + " " + level.version()).getBytes(UTF_8)) + ".json");
        try {
            ArtPack pack = artwork.pack();
            if (!pack.images().isEmpty() || Files.exists(note)) {
                keep(note, SaveFiles.text(pack).getBytes(UTF_8));
            }
            return pack;
        } catch (ApiException e) {
            boolean gone = e instanceof ApiException.Refused refused && refused.status() == 404;
            return gone ? ArtPack.NONE : files.read(note, ArtPack.class).orElse(ArtPack.NONE);
        }
    }

    /** A variant, downloaded unless a sound copy is here. */
    public byte[] file(Artwork artwork, ArtPack.Variant variant, IntConsumer progress) throws IOException {
        if (!variant.sha256().matches("[0-9a-f]{64}")) {
            throw new BadArtException("The server gave no hash for it.");
        }
        Path copy = folder.resolve(variant.sha256());
        if (Files.isRegularFile(copy) && Files.size(copy) == variant.bytes()) {
            byte[] content = Limits.read(copy);
            if (Hashes.sha256(content).equals(variant.sha256())) {
                Files.setLastModifiedTime(copy, FileTime.from(Instant.now()));
                return content;
            }
        }
        byte[] content = artwork.file(variant, progress);
        keep(copy, content);
        return content;
    }

    /** A write that is cut short is found out by its hash or its syntax. */
    private void keep(Path file, byte[] content) {
        try {
            Files.createDirectories(folder);
            Files.write(file, content);
            List<Path> newestFirst;
            try (Stream<Path> all = Files.list(folder)) {
                newestFirst = all.sorted(
                                Comparator.comparingLong(each -> -each.toFile().lastModified()))
                        .toList();
            }
            long total = 0;
            for (Path each : newestFirst) {
                total += each.toFile().length();
                if (total > MOST_BYTES) {
                    Files.deleteIfExists(each);
                }
            }
        } catch (IOException e) {
            files.notices()
                    .accept(tr("The art could not be kept for offline play: {0}", String.valueOf(e.getMessage())));
        }
    }
}

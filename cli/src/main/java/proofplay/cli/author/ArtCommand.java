package proofplay.cli.author;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import proofplay.api.client.Artwork;
import proofplay.api.client.ProofplayClient;
import proofplay.api.pictures.PictureArchives;
import proofplay.api.wire.FileError;
import proofplay.api.wire.art.ArtPack;
import proofplay.api.wire.art.ArtStatus;
import proofplay.art.BadArtException;
import proofplay.art.Limits;
import proofplay.art.Texture;
import proofplay.art.files.Textures;
import proofplay.art.pack.CheckedPack;
import proofplay.art.pack.PackCheck;
import proofplay.art.pack.PackFiles;
import proofplay.art.starter.StarterArt;
import proofplay.wasm.GamePackage;

/** An author's tools for textures and art packs. */
@Command(name = "art", description = "Decode textures, and check and attach art packs.")
public final class ArtCommand {
    private static final String PACK = "A folder or a ZIP archive.";
    private static final String VERSION = "Default: the newest published.";

    private interface Task {
        int run() throws IOException;
    }

    @Command(name = "decode", description = "Decode a texture's top mip level to a PNG.")
    int decode(
            @Mixin Output output,
            @Parameters(paramLabel = "TEXTURE") Path file,
            @Parameters(paramLabel = "PNG") Path png)
            throws IOException {
        return about(file, output, () -> {
            Texture texture = Textures.read(Limits.read(file));
            if (Files.exists(png) && Files.isSameFile(file, png)) {
                throw new BadArtException("The PNG would replace the texture. Give it another name.");
            }
            Files.write(png, texture.decode(0).png());
            output.result(
                    new TreeMap<>(Map.of(
                            "file", png.toString(),
                            "format", texture.format(),
                            "width", texture.width(),
                            "height", texture.height(),
                            "levels", texture.levelCount())),
                    "Saved %s: %d x %d, from %s.".formatted(png, texture.width(), texture.height(), texture.format()));
            return 0;
        });
    }

    @Command(name = "check", description = "Check a pack as the server will, and list its variants.")
    int check(@Mixin Output output, @Parameters(paramLabel = "PACK", description = PACK) Path pack) throws IOException {
        return about(pack, output, () -> {
            CheckedPack checked = PackCheck.withPngs(PackFiles.unzip(read(pack)));
            checked.warnings().forEach(warning -> System.err.println(pack + ": warning: " + warning));
            output.result(Map.of("valid", true, "pack", checked.pack()), describe(checked.pack()));
            return 0;
        });
    }

    @Command(name = "starter", description = "Write a game's starter pack into a new folder, to build on.")
    int starter(
            @Mixin Output output,
            @Parameters(paramLabel = "GAME") String game,
            @Parameters(paramLabel = "FOLDER") Path folder)
            throws IOException {
        StarterArt art = new StarterArt(game);
        if (Files.exists(folder)) {
            throw new IOException(folder + " exists. Name a new folder.");
        }
        Files.createDirectories(folder);
        for (Map.Entry<String, byte[]> file : art.files().files().entrySet()) {
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }
        output.result(Map.of("folder", folder.toString()), "Saved " + folder);
        return 0;
    }

    @Command(name = "attach", description = "Give a version of your level a pack, in place of any that it has.")
    int attach(
            @Mixin Output output,
            @Mixin Server server,
            @Parameters(paramLabel = "ID") String id,
            @Parameters(paramLabel = "PACK", description = PACK) Path pack,
            @Option(names = "--version", paramLabel = "N", description = VERSION) @Nullable Integer version)
            throws IOException {
        return about(pack, output, () -> {
            byte[] zip = PackFiles.read(pack).zip();
            try {
                zip = PackFiles.withoutMetadata(zip);
            } catch (BadArtException rejected) {
                // The site gives the verdict, and keeps nothing of a pack that it rejects.
            }
            ArtStatus status = send(zip, artwork(server, id, version));
            output.result(status, describe(status));
            return status.status() == ArtStatus.State.REJECTED ? Output.NEGATIVE : 0;
        });
    }

    @Command(name = "detach", description = "Take the art off a version of your level.")
    int detach(
            @Mixin Output output,
            @Mixin Server server,
            @Parameters(paramLabel = "ID") String id,
            @Option(names = "--version", paramLabel = "N", description = VERSION) @Nullable Integer version) {
        Artwork artwork = artwork(server, id, version);
        artwork.detach();
        ArtStatus status = artwork.status();
        output.result(status, describe(status));
        return 0;
    }

    /** A pack as an archive, once it has passed the checks here. */
    public static byte[] zip(Path pack) throws IOException {
        try {
            byte[] zip = read(pack);
            PackCheck.of(PackFiles.unzip(zip));
            return zip;
        } catch (BadArtException e) {
            throw e.in(pack.toString());
        }
    }

    /** A game's package as a site would store it. */
    public static byte[] withoutMetadata(byte[] gamePackage) {
        // This holds it to its limits.
        var unused = new GamePackage(gamePackage);
        return PictureArchives.gamePackage(gamePackage, PackFiles::withoutMetadata);
    }

    /** The metadata goes here already, so that it never leaves the author's machine. */
    private static byte[] read(Path pack) throws IOException {
        return PackFiles.withoutMetadata(PackFiles.read(pack).zip());
    }

    static ArtStatus send(byte[] zip, Artwork artwork) {
        artwork.attach(zip);
        ArtStatus status = artwork.await(Duration.ofMinutes(2));
        status.warnings().forEach(warning -> System.err.println("warning: " + warning));
        return status;
    }

    static String describe(ArtStatus status) {
        return switch (status.status()) {
            case NONE -> "The version has no art.";
            case PENDING -> "The art is stored, and still waits for its check.";
            case READY -> "The art is attached.";
            case REJECTED -> "The art was rejected. " + status.reason();
        };
    }

    private static String describe(ArtPack pack) {
        StringJoiner lines = new StringJoiner("\n");
        for (ArtPack.Image image : pack.images()) {
            lines.add("%s, %d x %d".formatted(image.name(), image.width(), image.height()));
            image.variants()
                    .forEach(variant -> lines.add("  %-28s @%dx  %-16s %9d bytes%s"
                            .formatted(
                                    variant.file(),
                                    variant.scale(),
                                    variant.format(),
                                    variant.bytes(),
                                    variant.derived() ? ", made by the server" : "")));
        }
        pack.atlases().stream()
                .limit(1)
                .forEach(atlas -> lines.add(
                        "  frames: " + String.join(", ", atlas.frames().keySet())));
        return lines.toString();
    }

    private static Artwork artwork(Server server, String typed, @Nullable Integer version) {
        ProofplayClient client = server.member();
        String id = Server.levelId(typed);
        return client.art(
                id,
                version != null
                        ? version
                        : Objects.requireNonNullElse(client.level(id).version(), 1));
    }

    private static int about(Path file, Output output, Task task) throws IOException {
        try {
            return task.run();
        } catch (BadArtException e) {
            return output.invalid(file, List.of(new FileError("art", "", null, String.valueOf(e.getMessage()))));
        }
    }
}

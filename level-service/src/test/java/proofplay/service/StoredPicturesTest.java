package proofplay.service;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Samples.PATIENCE;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import proofplay.api.Json;
import proofplay.api.client.Artwork;
import proofplay.api.client.LevelQuery;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.Hashes;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.art.ArtPack;
import proofplay.api.wire.games.PackageInfo;
import proofplay.art.Pixels;
import proofplay.art.files.Textures;
import proofplay.art.pack.PackCheck;
import proofplay.art.pack.PackFiles;
import proofplay.testing.Samples;
import proofplay.wasm.GamePackage;

/**
 * The backup was written by release 0.2.0. Two levels of "author" and the package of "walk" have one art pack, whose every picture holds {@link #PLACE}.
 * Its background is a photo that Exif turns so that its red half is on top. Its atlas and the package's texts are in Windows-1252.
 */
class StoredPicturesTest {
    private static final String PLACE = "N50E014!";
    private static final Path BACKUP =
            Samples.ROOT.resolve("acceptance/src/test/resources/older-rules/0.2.0-pictures.zip");

    private static TestSite site;
    private static ProofplayClient author;

    @BeforeAll
    static void restore() throws Exception {
        site = TestSite.restoredFrom(BACKUP);
        author = site.signIn("author");
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @Test
    void aLevelsPicturesLoseTheirMetadataAndMatchTheirManifest() throws IOException {
        for (String title : List.of("Photo", "Same photo")) {
            String id = titled(title).id();
            requireClean(author.art(id, 1).pack(), "levels/" + id + "/versions/1");
        }
    }

    @Test
    void noStoredFileHoldsMetadataAndAnOldHashStillFindsItsPicture() throws Exception {
        assertThat(storedBy020("art_file", 1)).anyMatch(hex -> text(bytes(hex)).contains(PLACE));
        for (String hex : site.column("select encode(content, 'hex') from art_file")) {
            requireClean(HexFormat.of().parseHex(hex));
        }
        List<String> pictures = storedBy020("art_pack_file", 1).stream()
                .filter(hash -> !uploads().contains(hash))
                .toList();
        for (String hash : pictures) {
            requireClean(get("levels/" + titled("Photo").id() + "/versions/1/art/files/" + hash));
        }
    }

    @Test
    void aCleanedArchiveGivesTheSameArtAgain() {
        Artwork art = author.art(titled("Photo").id(), 1);
        ArtPack before = art.pack();

        art.copyFrom(1);

        ArtPack after = art.await(PATIENCE).pack();
        assertThat(art.status().reason()).isNull();
        assertThat(after.atlases()).isEqualTo(before.atlases());
        assertThat(after.images().getFirst().variants().getFirst().sha256())
                .isEqualTo(before.images().getFirst().variants().getFirst().sha256());
    }

    @Test
    void aPackageIsCleanedUnderANewHashAndKeepsItsWordsAndItsLevels() throws IOException {
        PackageInfo rules =
                author.site().info().outsideGame("walk").orElseThrow().rules();
        byte[] file = author.games().download(rules.hash());
        GamePackage opened = new GamePackage(file);
        LevelSummary starter = titled("Crème brûlée");

        requireClean(file);
        requireClean(
                Json.MAPPER.readValue(get("game-packages/" + rules.hash() + "/art"), ArtPack.class),
                "game-packages/" + rules.hash());
        assertThat(opened.game().name()).isEqualTo("Café walk");
        assertThat(new String(opened.starters().getFirst().level(), UTF_8)).contains(starter.title());
        assertThat(PackCheck.of(PackFiles.unzip(opened.art().orElseThrow()))
                        .pack()
                        .atlases()
                        .getFirst()
                        .frames())
                .containsOnlyKeys("café");
        assertThat(author.version(starter.id(), 1).rules()).isEqualTo(rules.hash());
    }

    @Test
    void aPackagesOldHashStillGivesItsModuleAndCleanArt() throws IOException {
        String old = "game-packages/" + storedBy020("game_package", 1).getFirst();

        assertThat(get(old + "/module")).isNotEmpty();
        requireClean(get(old + "/file"));
        for (String hash : storedBy020("game_art_file", 1)) {
            requireClean(get(old + "/art/files/" + hash));
        }
    }

    private static void requireClean(ArtPack pack, String owner) throws IOException {
        assertThat(pack.images()).hasSize(2);
        for (ArtPack.Image image : pack.images()) {
            for (ArtPack.Variant variant : image.variants()) {
                byte[] file = get(owner + "/art/files/" + variant.sha256());
                Pixels pixels = Textures.read(file).decode(0);
                requireClean(file);
                assertThat(List.of(Hashes.sha256(file), file.length, pixels.width(), pixels.height()))
                        .isEqualTo(List.of(variant.sha256(), variant.bytes(), variant.width(), variant.height()));
                assertThat(pixels.at(pixels.width() - 1, 0) >> 16 & 0xff)
                        .as(variant.file())
                        .matches(red -> !image.name().equals(ArtPack.BACKGROUND) || red > 240);
            }
        }
    }

    /** Looks inside archives too. */
    private static void requireClean(byte[] file) throws IOException {
        assertThat(text(file)).doesNotContain(PLACE, "Exif");
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                requireClean(zip.readAllBytes());
            }
        }
    }

    private static List<String> uploads() {
        return storedBy020("art_pack", 4);
    }

    /** A column of a table in the backup. */
    private static List<String> storedBy020(String table, int column) {
        try (ZipFile zip = new ZipFile(BACKUP.toFile())) {
            return new String(zip.getInputStream(zip.getEntry(table + ".tsv")).readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(row -> row.split("\t", -1)[column])
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] bytes(String copied) {
        return HexFormat.of().parseHex(copied.substring(3));
    }

    private static byte[] get(String route) throws IOException {
        try (var body = URI.create(site.url() + "/api/v1/" + route).toURL().openStream()) {
            return body.readAllBytes();
        }
    }

    private static String text(byte[] file) {
        return new String(file, ISO_8859_1);
    }

    private static LevelSummary titled(String title) {
        return author.levels(LevelQuery.ALL).items().stream()
                .filter(level -> level.title().equals(title))
                .findFirst()
                .orElseThrow();
    }
}

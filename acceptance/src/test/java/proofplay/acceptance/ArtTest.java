package proofplay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.refusal;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Packs.BLUE;
import static proofplay.testing.Packs.GREEN;
import static proofplay.testing.Packs.RED;
import static proofplay.testing.Packs.attach;
import static proofplay.testing.Packs.dds;
import static proofplay.testing.Packs.edge;
import static proofplay.testing.Packs.png;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.SOLUTION;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proofplay.api.Json;
import proofplay.api.client.Artwork;
import proofplay.api.client.LevelQuery;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.Hashes;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.VersionSummary;
import proofplay.api.wire.art.ArtPack;
import proofplay.api.wire.art.ArtStatus;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.api.wire.moderation.Subject;
import proofplay.art.Pixels;
import proofplay.testing.Calls;
import proofplay.testing.Packs;
import proofplay.testing.Samples;

class ArtTest {
    private final Platform platform = Platform.shared();
    private final ProofplayClient author = platform.member();
    private final ProofplayClient visitor = platform.visitor();
    private final String file = Samples.level("Painted");
    private final String id = Samples.publish(author, file);
    private final Artwork own = author.art(id, 1);
    private final Artwork seen = visitor.art(id, 1);
    private final Subject subject = new Subject(Subject.Kind.LEVEL, id);

    ArtTest() throws IOException {}

    private HttpResponse<String> get(String route, String... headers) {
        return Calls.raw("GET", platform.url() + "/api/v1/levels/" + id + "/versions/1/" + route, "", headers);
    }

    @Test
    void artIsCheckedGivenAPngAndAThumbnailAndServedForEverWithoutChangingTheVersion() {
        VersionSummary before = visitor.version(id, 1);
        String plainTag = get("thumbnail").headers().firstValue("ETag").orElseThrow();
        assertThat(seen.pack()).isEqualTo(ArtPack.NONE);

        ArtPack.Image image =
                attach(own, Map.of("background.dds", dds(64, RED))).images().getFirst();

        assertThat(seen.pack().images()).containsExactly(image);
        assertThat(seen.file(image.variants().getFirst(), bytes -> {})).isEqualTo(dds(64, RED));
        assertThat(edge(seen.file(image.png(), bytes -> {}))).isEqualTo(RED);
        assertThat(edge(visitor.thumbnail(id, 1))).isEqualTo(RED);
        assertThat(get("thumbnail", "If-None-Match", plainTag).statusCode()).isEqualTo(200);
        assertThat(get("art/files/" + image.png().sha256()).headers().firstValue("Cache-Control"))
                .contains("max-age=31536000, private, immutable");
        assertThat(visitor.version(id, 1)).isEqualTo(before);
        assertThat(Calls.play(platform.member(), id, SOLUTION).metrics()).containsEntry("ticks", 3L);

        author.awaitVerdict(author.publishVersion(id, file.getBytes(UTF_8), SOLUTION.getBytes(UTF_8), ""), PATIENCE);
        author.art(id, 2).copyFrom(1);
        assertThat(author.art(id, 2).await(PATIENCE).pack().images()).containsExactly(image);
        own.detach();
        assertThat(seen.pack()).isEqualTo(ArtPack.NONE);
        assertThat(get("art/files/" + image.png().sha256()).statusCode()).isEqualTo(404);
        assertThat(edge(visitor.art(id, 2).file(image.png(), bytes -> {}))).isEqualTo(RED);
    }

    @Test
    void aBadUploadIsRefusedWithItsCauseAndTheOldArtStays() {
        int[] noise = new Random(1).ints(1500 * 1500).toArray();
        ArtPack large = attach(own, Map.of("background.png", new Pixels(1500, 1500, noise).png()));
        assertThat(large.images().getFirst().png().bytes()).isGreaterThan(8 << 20);

        own.attach(Packs.zip(Map.of("background.dds", png(5000, RED))));

        assertThat(own.await(PATIENCE).reason()).startsWith("background.dds: The image is 5000 x 5000 pixels");
        assertThat(seen.pack()).isEqualTo(large);
        assertThat(refusal(() -> own.attach(new byte[(16 << 20) + 1])).getMessage())
                .isEqualTo(ArtPack.TOO_LARGE);
        assertThat(status(() -> own.attach(new byte[0]))).isEqualTo(422);
    }

    @Test
    void hiddenDraftedOrRemovedArtIsGoneEvenToThoseWhoKnowItsHash() {
        Map<String, byte[]> files = Map.of("background.png", png(16, GREEN));
        String hash = attach(own, files).images().getFirst().png().sha256();
        String other = Samples.publish(platform.member(), Samples.level("Bare"));
        ProofplayClient moderator = platform.moderator();
        Runnable gone = () -> assertThat(get("art/files/" + hash, "If-None-Match", '"' + hash + '"')
                        .statusCode())
                .isEqualTo(404);

        assertThat(get("art/files/" + hash, "If-None-Match", '"' + hash + '"').statusCode())
                .isEqualTo(304);
        assertThat(get("art/files/" + Hashes.sha256(Packs.zip(files))).statusCode())
                .isEqualTo(404);
        assertThat(status(() -> visitor.art(other, 1)
                        .file(own.pack().images().getFirst().png(), bytes -> {})))
                .isEqualTo(404);
        for (Measure measure : List.of(Measure.HIDE, Measure.REMOVE_ART)) {
            long entry = moderator
                    .moderation()
                    .act(Order.of(measure, subject, "Not yours"))
                    .items()
                    .getFirst()
                    .id();
            gone.run();
            if (measure == Measure.REMOVE_ART) {
                assertThat(seen.pack()).isEqualTo(ArtPack.NONE);
                assertThat(edge(visitor.thumbnail(id, 1))).isNotEqualTo(GREEN);
                assertThat(List.of(status(own::detach), status(() -> own.attach(Packs.zip(files)))))
                        .containsOnly(409);
                assertThat(moderator.art(id, 1).status().pack().images()).hasSize(1);
            }
            moderator.moderation().reverse(entry, "It is");
            assertThat(edge(visitor.thumbnail(id, 1))).isEqualTo(GREEN);
        }
        author.authoring().change(id, new LevelSettings(Audience.DRAFT, null, null));
        gone.run();
    }

    @Test
    void anAuthorsArtIsInTheirExportAndGoesWithTheirAccount() throws IOException, SQLException {
        Map<String, byte[]> files = Map.of("background.png", png(17, BLUE));
        String hash = attach(own, files).images().getFirst().png().sha256();
        ByteArrayOutputStream export = new ByteArrayOutputStream();
        author.account().export(export);
        byte[] exported = null;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(export.toByteArray()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                exported = entry.getName().equals("levels/" + id + "-v1.art.zip") ? zip.readAllBytes() : exported;
            }
        }
        assertThat(exported).isEqualTo(Packs.zip(files));

        String stored = "do $$ begin assert (select count(*) from art_file where sha256 in ('%s', '%s')) = %%d; end $$"
                .formatted(hash, Hashes.sha256(exported));
        platform.execute(stored.formatted(2));
        author.account().delete(Samples.PASSWORD);
        platform.execute(stored.formatted(0));
    }

    @Test
    void aStarterLevelOfEachGameHasArt() throws IOException {
        List<LevelSummary> illustrated =
                visitor.levels(LevelQuery.ALL.tag(ArtPack.STARTER_TAG)).items();

        assertThat(illustrated).extracting(LevelSummary::game).containsExactlyInAnyOrder("synapse", "orbit", "dusk");
        for (LevelSummary level : illustrated) {
            assertThat(platform.admin().art(level.id(), 1).await(PATIENCE))
                    .satisfies(art -> assertThat(art.warnings()).isEmpty())
                    .satisfies(art -> assertThat(art.pack().images()).hasSize(2));
            Files.write(Platform.screenshot("art-" + level.game()), visitor.thumbnail(level.id(), 1));
        }
    }

    @Test
    void theBrowserPlayerDrawsTheServersPngOfACompressedBackground() throws IOException {
        attach(own, Map.of("background.dds", dds(64, GREEN)));
        try (Tab tab = Tab.visitor()) {
            tab.open("/levels/" + id + "/play");
            tab.page().waitForCondition(() -> edge(tab.page().locator("canvas").screenshot()) == GREEN);
        }
    }

    @Test
    void theCommandLineDecodesChecksPublishesAndAttaches(@TempDir Path home) throws IOException {
        String server = "--server=" + platform.url();
        Files.writeString(home.resolve("a.yaml"), Samples.level("Typed art"));
        Files.writeString(home.resolve("a.solution.json"), SOLUTION);
        Files.write(Files.createDirectory(home.resolve("a.art")).resolve("background.dds"), dds(8, RED));
        Files.write(home.resolve("bad.zip"), Packs.zip(Map.of("background.png", new byte[3])));
        Platform.run(Platform.command(home, "login", "--register", server), "painter\n" + Samples.PASSWORD + "\n");

        run(home, 0, "art", "decode", "a.art/background.dds", "out.png");
        assertThat(edge(Files.readAllBytes(home.resolve("out.png")))).isEqualTo(RED);
        assertThat(run(home, 2, "art", "decode", "a.yaml", "out.png")).startsWith("a.yaml: This is not a PNG");
        assertThat(run(home, 0, "art", "check", "a.art")).contains("background, 8 x 8", "dxt1", "made by the server");
        String made = Json.MAPPER
                .readTree(run(home, 0, "publish", "--json", "a.yaml", server))
                .get("id")
                .asString();
        assertThat(edge(visitor.thumbnail(made, 1))).isEqualTo(RED);
        assertThat(run(home, 1, "art", "attach", made, "bad.zip", server)).contains("rejected. background.png");
        run(home, 0, "art", "detach", made, server);
        assertThat(visitor.art(made, 1).pack()).isEqualTo(ArtPack.NONE);
    }

    private static String run(Path home, int exit, Object... arguments) {
        Platform.Result result = Platform.run(Platform.command(home, arguments), "");
        assertThat(result.exit()).as("%s", result).isEqualTo(exit);
        return result.out();
    }

    @Test
    void anAuthorUploadsOnTheSiteAndAModeratorSeesAndRemovesItInACase(@TempDir Path folder) throws IOException {
        String shown = "[...document.querySelectorAll('.card img')].some(image => image.naturalWidth == 32)";
        try (Tab tab = Tab.of(author)) {
            tab.open("/levels/" + id);
            tab.follow("Art");
            tab.page()
                    .locator("#art input[type=file]")
                    .setInputFiles(Files.write(folder.resolve("My sky.DDS"), dds(32, BLUE)));
            tab.page().locator("#art vaadin-upload-file[complete]").waitFor();
            tab.press("Attach");
            tab.sees("Being checked");
            assertThat(own.await(PATIENCE).status()).isEqualTo(ArtStatus.State.READY);
            tab.sees("background.dds");
            tab.page().waitForFunction(shown);
            tab.shoot("art");
        }
        platform.member().moderation().report(Report.of(subject, ReportReason.OFFENSIVE, ""));
        ProofplayClient moderator = platform.moderator();
        long number = Calls.all(cursor -> moderator.moderation().cases(true, cursor)).stream()
                .filter(each -> each.subject().equals(subject))
                .findFirst()
                .orElseThrow()
                .id();
        try (Tab tab = Tab.of(moderator)) {
            tab.open("/admin/cases/" + number);
            tab.page().waitForFunction(shown);
            tab.press("Remove the art");
            tab.fill("Reason", "Too blue");
            tab.press("Remove");
            tab.sees("Removed by a moderator");
            tab.sees("Too blue");
            tab.shoot("art-case");
        }
        assertThat(seen.pack()).isEqualTo(ArtPack.NONE);
    }
}

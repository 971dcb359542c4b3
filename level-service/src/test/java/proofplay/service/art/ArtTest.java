package proofplay.service.art;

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
import static proofplay.testing.Samples.PASSWORD;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import proofplay.api.client.Artwork;
import proofplay.api.client.ProofplayClient;
import proofplay.api.files.GameFiles;
import proofplay.api.files.Hashes;
import proofplay.api.wire.Audience;
import proofplay.api.wire.DraftOptions;
import proofplay.api.wire.LevelChanges;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.Release;
import proofplay.api.wire.VersionSummary;
import proofplay.api.wire.art.ArtPack;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Subject;
import proofplay.art.Pixels;
import proofplay.service.TestSite;
import proofplay.testing.Calls;
import proofplay.testing.Packs;
import proofplay.testing.Samples;

class ArtTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient author = site.member();
    private final ProofplayClient visitor = site.visitor();
    private final String file = level("Painted");
    private final String id = publish(author, file);
    private final Artwork own = author.art(id, 1);
    private final Artwork seen = visitor.art(id, 1);
    private final Subject subject = new Subject(Subject.Kind.LEVEL, id);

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
        assertThat(Calls.play(site.member(), id, SOLUTION).metrics()).containsEntry("ticks", 3L);

        author.awaitVerdict(
                author.publishVersion(id, level("Painted").getBytes(UTF_8), SOLUTION.getBytes(UTF_8), ""), PATIENCE);
        author.art(id, 2).copyFrom(1);
        assertThat(author.art(id, 2).await(PATIENCE).pack().images()).containsExactly(image);
        own.detach();
        assertThat(seen.pack()).isEqualTo(ArtPack.NONE);
        assertThat(get("art/files/" + image.png().sha256()).statusCode()).isEqualTo(404);
        assertThat(edge(visitor.art(id, 2).file(image.png(), bytes -> {}))).isEqualTo(RED);
    }

    @Test
    void anEditorsNewVersionKeepsTheArtAndKnowsBeforehandWhetherItsBoardIsNew() {
        ArtPack pack = attach(own, Map.of("background.png", png(64, GREEN)));
        String first = author.download(id, 1);
        String other = GameFiles.toJson(
                GameFiles.readLevel(level("Painted").getBytes(UTF_8)).value());
        assertThat(author.editing().sharedBoard(id, other)).isEmpty();

        author.editing().release(new Release(other, SOLUTION, new DraftOptions("", "", "Wider"), 0, id, 0, ""));

        assertThat(author.art(id, 2).await(PATIENCE).pack()).isEqualTo(pack);
        assertThat(author.editing().sharedBoard(id, first.replace("Painted", "Reworded")))
                .hasValue(1);
    }

    @Test
    void artCarriesOnToANewWordingButNotToANewBoard() {
        ArtPack pack = attach(own, Map.of("background.png", png(64, GREEN)));

        author.authoring().edit(id, LevelChanges.ofDetails("Reworded", null, null));
        own.detach();
        Samples.revise(author, id, level("Another board"));

        assertThat(author.art(id, 2).pack()).isEqualTo(pack);
        assertThat(author.art(id, 2).file(pack.images().getFirst().png(), progress -> {}))
                .isNotEmpty();
        assertThat(author.art(id, 3).pack()).isEqualTo(ArtPack.NONE);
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
        String other = publish(site.member(), level("Bare"));
        ProofplayClient moderator = site.moderator();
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
        site.execute(stored.formatted(2));
        author.account().delete(PASSWORD);
        site.execute(stored.formatted(0));
    }

    private HttpResponse<String> get(String route, String... headers) {
        return Calls.raw("GET", site.url() + "/api/v1/levels/" + id + "/versions/1/" + route, "", headers);
    }
}

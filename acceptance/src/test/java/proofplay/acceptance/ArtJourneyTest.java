package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Packs.BLUE;
import static proofplay.testing.Packs.GREEN;
import static proofplay.testing.Packs.RED;
import static proofplay.testing.Packs.attach;
import static proofplay.testing.Packs.dds;
import static proofplay.testing.Packs.edge;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.SOLUTION;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proofplay.api.Json;
import proofplay.api.client.Artwork;
import proofplay.api.client.LevelQuery;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.art.ArtPack;
import proofplay.api.wire.art.ArtStatus;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.api.wire.moderation.Subject;
import proofplay.testing.Calls;
import proofplay.testing.Packs;
import proofplay.testing.Samples;

class ArtJourneyTest {
    private final Platform platform = Platform.shared();
    private final ProofplayClient author = platform.member();
    private final ProofplayClient visitor = platform.visitor();
    private final String file = Samples.level("Painted");
    private final String id = Samples.publish(author, file);
    private final Artwork own = author.art(id, 1);
    private final Artwork seen = visitor.art(id, 1);
    private final Subject subject = new Subject(Subject.Kind.LEVEL, id);

    ArtJourneyTest() throws IOException {}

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

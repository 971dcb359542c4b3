package proofplay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.all;
import static proofplay.testing.Samples.PASSWORD;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.community.LevelCollection;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.api.wire.moderation.Subject;
import proofplay.testing.Samples;

/** What holds for every main page, each filled with members' text that is full of markup. */
class PagesTest {
    private static final String MARKUP = "\"><u id=x>u</u>";

    private final Platform platform = Platform.shared();
    private final ProofplayClient author = platform.member();
    private final ProofplayClient admin = platform.admin();
    private final String id =
            publish(author, level(MARKUP) + "description: '" + MARKUP + "'\ntags: ['" + MARKUP + "']");

    PagesTest() throws IOException {}

    @Test
    void markupStaysTextAndNothingBarsTheWayInEitherThemeOrOnAPhone() throws IOException {
        String name = author.me().username();
        Subject subject = new Subject(Subject.Kind.LEVEL, id);
        author.awaitVerdict(
                author.publishVersion(id, author.download(id, 1).getBytes(UTF_8), SOLUTION.getBytes(UTF_8), MARKUP),
                PATIENCE);
        author.community().describeMe(MARKUP);
        author.community().comment(id, MARKUP + " ||" + MARKUP + "||");
        String run = admin.awaitVerdict(admin.submitRun(id, 2, Samples.solution(SOLUTION)), PATIENCE)
                .id();
        String shelf = author.collections()
                .create(new LevelCollection.Edit(MARKUP, MARKUP, null))
                .id();
        author.collections().hold(shelf, id, true);
        platform.visitor().withHeaders(Map.of("User-Agent", MARKUP)).signIn(new Credentials(name, PASSWORD));
        author.authoring()
                .startDraft(
                        MARKUP,
                        level(MARKUP).replace("id: sun", "id: '" + MARKUP + "'"),
                        SOLUTION.replace("sun", "<u id=x>"),
                        null,
                        null);
        long sanction = admin.moderation()
                .act(Order.of(Measure.LOCK_COMMENTS, subject, MARKUP))
                .items()
                .getFirst()
                .id();
        author.moderation().appeal(sanction, MARKUP);
        admin.moderation().report(Report.of(subject, ReportReason.DANGEROUS, MARKUP));
        long number = all(cursor -> admin.moderation().cases(true, cursor)).stream()
                .filter(each -> each.subject().equals(subject))
                .findFirst()
                .orElseThrow()
                .id();

        List<String> faults = new ArrayList<>();
        try (Tab own = Tab.of(author);
                Tab staff = Tab.of(platform.moderator())) {
            own.open("/download");
            staff.open("/download");
            for (String path : List.of(
                    "/",
                    "/levels?author=" + name,
                    "/levels/" + id,
                    "/runs/" + run,
                    "/members/" + name,
                    "/collections",
                    "/collections/" + shelf,
                    "/notifications",
                    "/studio",
                    "/publish",
                    "/editor",
                    "/settings",
                    "/standing")) {
                inspect(own, path, faults);
            }
            for (String path : List.of("/admin", "/admin/cases/" + number, "/admin/appeals", "/admin/log")) {
                inspect(staff, path, faults);
            }
        } finally {
            admin.moderation().reverse(sanction, "Done");
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void theKeyboardAloneReachesALevelAndTheThemeIsRemembered() throws IOException {
        try (Tab tab = Tab.visitor()) {
            tab.open("/sign-in");
            assertThat(tab.barriers()).isEmpty();
            tab.open("/levels?author=" + author.me().username());
            tab.page().keyboard().press("Tab");
            tab.page().keyboard().press("Enter");
            for (int presses = 0;
                    presses < 50 && tab.page().locator(".card:focus").count() == 0;
                    presses++) {
                tab.page().keyboard().press("Tab");
            }
            tab.page().keyboard().press("Enter");
            tab.lists("h1", MARKUP);

            tab.press("Switch between light and dark");
            tab.open("/");
            assertThat(tab.page().evaluate("getComputedStyle(document.documentElement).backgroundColor"))
                    .isEqualTo("rgb(18, 16, 42)");
        }
    }

    private static void inspect(Tab tab, String path, List<String> faults) throws IOException {
        String name = path.replaceAll("[/?=]+", "-").replaceAll("-(\\d+|member\\d+|[^aeiou]{8})$", "-one");
        tab.page().setViewportSize(1280, 800);
        tab.page().emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        tab.go(path);
        tab.sees("<u id=x>");
        faults.addAll(tab.barriers());
        tab.shoot("dark" + name);
        tab.page().setViewportSize(360, 740);
        tab.page().emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.LIGHT));
        faults.addAll(tab.barriers());
        tab.shoot("phone" + name);
        if (tab.page().locator("u, #x").count() > 0) {
            faults.add(path + " runs markup");
        }
        if ((int) tab.page().evaluate("document.documentElement.scrollWidth") > 360) {
            faults.add(path + " is wider than a phone");
        }
    }
}

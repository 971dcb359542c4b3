package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Samples.PASSWORD;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.Licence;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.api.wire.moderation.Subject;

/** Members look after their own corner of the site. */
class CommunitySiteTest {
    private final Platform platform = Platform.shared();
    private final ProofplayClient author = platform.member();
    private final ProofplayClient fan = platform.member();
    private final String fanName = fan.me().username();

    CommunitySiteTest() throws IOException {}

    @Test
    void anAuthorCorrectsRepliesRemovesBlocksClosesAndDeletes() throws IOException {
        String id = publish(author, level("Papr lantern"));
        play(fan, id, SOLUTION);
        fan.community().comment(id, "How do I win?");
        fan.community().comment(id, "An insult");
        try (Tab tab = Tab.of(author)) {
            tab.open("/levels/" + id);
            tab.press("Edit details");
            tab.fill("Title", "Paper lantern");
            tab.shoot("details");
            tab.press("Save details");
            tab.lists("h1", "Paper lantern");
            tab.lists(".board .entry", fanName);
            tab.sees("Titled Papr lantern");

            tab.press("Reply to " + fanName);
            tab.fill("Your reply", "Link the sun");
            tab.press("Post reply");
            tab.press("Edit your comment");
            tab.fill("Comment", "Link the sun to the lamp");
            tab.press("Save");
            tab.lists(".reply .comment", "Link the sun to the lamp");
            tab.shoot("comments");
            tab.page().getByLabel("Remove the comment by").first().click();
            tab.press("Remove");
            tab.lists(".comment", "How do I win?", "Link the sun");

            tab.follow(fanName);
            tab.press("Block");
            tab.page().locator("vaadin-dialog vaadin-button.primary").click();
            tab.sees("Unblock");
            tab.go("/levels/" + id);
            tab.sees("You have blocked this member");
            assertThat(tab.page().getByText("How do I win?").isVisible()).isFalse();
            tab.press("Close comments");
            tab.sees("Its author has closed the comments");

            tab.press("Delete this level");
            tab.sees("1 run on the leaderboards");
            tab.shoot("losses");
            tab.press("Delete for ever");
            tab.lists("h1", "Studio");
            tab.follow("Settings");
            tab.press("Unblock " + fanName);
            tab.sees("You can block a member from their profile.");
        }
    }

    @Test
    void eachTextHasItsOwnDirectionAndStaffHaveABadge() throws Exception {
        String source = publish(author, level("Stored earlier"), new LevelSettings(null, Licence.CC0, null));
        platform.execute("update level set title = 'Up ' || chr(8238) || 'down' where id = '" + source + "'");
        String id = publish(author, level("Two ways"), new LevelSettings(null, null, source));
        platform.admin().community().comment(id, "שלום!");
        fan.rate(id, 4);
        try (Tab tab = Tab.of(fan)) {
            tab.open("/levels/" + id);

            tab.sees("A remix of Up down by " + author.me().username());
            tab.lists(".entry .staff", "Admin");
            assertThat(tab.page().locator(".comment p").evaluate("""
                    (words) => {
                      const mark = document.createRange();
                      mark.setStart(words.firstChild, 4);
                      mark.setEnd(words.firstChild, 5);
                      const all = document.createRange();
                      all.selectNodeContents(words);
                      const [text, end, room] = [all, mark, words].map((each) => each.getBoundingClientRect());
                      return Math.abs(end.left - text.left) < 1 && Math.abs(text.right - room.right) < 1;
                    }"""))
                    .as("on the right, with its mark at the left")
                    .isEqualTo(true);
            tab.shoot("directions");
            tab.press("Withdraw your rating");
            tab.sees("Not rated yet");

            tab.page()
                    .evaluate(
                            "Object.assign(document.body.appendChild(document.createElement('a')), {href: '/levels?q=100%'}).click()");
            tab.lists("h1", "That did not work");
            tab.shoot("malformed");
        }
    }

    @Test
    void aFileInAnOldCodePageIsPublishedOnceThatIsChosen() throws IOException {
        try (Tab tab = Tab.of(author)) {
            tab.open("/publish");
            tab.page()
                    .locator("#level input[type=file]")
                    .setInputFiles(
                            new FilePayload("a.yaml", "text/plain", level("미로").getBytes(Charset.forName("EUC-KR"))));
            tab.page().locator("#level vaadin-upload-file[complete]").waitFor();
            tab.press("Publish");
            tab.sees("This line is not valid UTF-8");
            tab.shoot("encoding");

            tab.choose("Encoding", "Korean");
            tab.press("Publish");
            tab.lists(".entry a", "미로");
        }
    }

    @Test
    void aModeratorDecidesACaseWhoseWriterHasLeft() throws IOException {
        long comment = fan.community()
                .comment(publish(author, level("Scene")), "A threat")
                .id();
        author.moderation()
                .report(Report.of(new Subject(Subject.Kind.COMMENT, "" + comment), ReportReason.DANGEROUS, ""));
        fan.community().editComment(comment, "Nothing to see");
        fan.account().delete(PASSWORD);
        try (Tab tab = Tab.of(platform.moderator())) {
            tab.open("/admin");
            tab.follow("Nothing to see");
            tab.sees("The account has been deleted.");
            tab.lists("pre", "Nothing to see", "A threat", "A threat");
            tab.shoot("evidence");
            tab.press("Take action");
            tab.field("Hide").check();
            tab.fill("Reason", "A threat");
            tab.press("Confirm");
            tab.sees("Closed");
        }
    }

    @Test
    void aWinWaitsOutATimeoutAndASuspension() throws IOException {
        String id = publish(author, level("Patient"));
        long ban = platform.admin()
                .moderation()
                .act(Order.of(Measure.BAN, new Subject(Subject.Kind.ACCOUNT, fanName), "For now"))
                .items()
                .getFirst()
                .id();
        try (Tab tab = Tab.of(fan)) {
            tab.page()
                    .route(
                            "**/runs?*",
                            route -> route.fulfill(new Route.FulfillOptions().setStatus(408)),
                            new Page.RouteOptions().setTimes(1));
            tab.open("/levels/" + id + "/play");
            Arcade.linkTheLamp(tab, tab.page().locator("canvas"));
            tab.sees("Your win is kept on this device");
            assertThat(tab.page()
                            .waitForResponse("**/runs?*", () -> tab.page().reload())
                            .status())
                    .isEqualTo(403);

            platform.admin().moderation().reverse(ban, "Served");
            tab.page().reload();
            assertThat(Arcade.onlyEntry(tab, id).player()).isEqualTo(fanName);
        }
    }
}

package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;
import static proofplay.testing.Samples.upload;

import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.api.wire.moderation.Subject;

class ModerationSiteTest {
    private final Platform platform = Platform.shared();
    private final ProofplayClient author = platform.member();

    ModerationSiteTest() throws IOException {}

    @Test
    void aLevelGoesFromReportToAppealToRestoration() throws IOException {
        String id = publish(author, level("Borderline"));
        try (Tab reporter = Tab.of(platform.member());
                Tab moderator = Tab.of(platform.moderator());
                Tab owner = Tab.of(author);
                Tab second = Tab.of(platform.moderator())) {
            reporter.open("/levels/" + id);
            reporter.more();
            reporter.press("Report this level");
            reporter.page().getByText("Dangerous:").click();
            reporter.fill("Details", "It spells an address");
            reporter.press("Send report");
            reporter.sees("You will be told the outcome.");

            moderator.open("/admin");
            moderator.shoot("queue");
            moderator.follow("Borderline");
            moderator.sees("It spells an address");
            moderator.press("Claim");
            moderator.sees("Claimed by");
            moderator.shoot("case");
            moderator.press("Take action");
            moderator.fill("Reason", "Private information");
            moderator.press("Confirm");
            moderator.sees("Tick at least one action.");
            moderator.field("Dismiss the reports").check();
            moderator.field("Hide").check();
            PlaywrightAssertions.assertThat(moderator.field("Dismiss the reports"))
                    .not()
                    .isChecked();
            moderator.field("Warn: " + author.me().username()).check();
            moderator.shoot("action");
            moderator.press("Confirm");
            moderator.sees("Closed");

            assertThat(reporter.open("/levels/" + id)).isEqualTo(404);
            reporter.shoot("not-found");
            reporter.go("/notifications");
            reporter.sees("the level was hidden");
            owner.open("/notifications");
            owner.sees("Your level was hidden. Reason: Private information");
            owner.follow("Your standing");
            owner.page().locator(".entry:has-text('Borderline') vaadin-button").click();
            owner.fill("Reason", "It is a lamp");
            owner.press("Send appeal");
            owner.sees("Appeal open");

            moderator.follow("Appeals");
            moderator.sees("No appeal waits for you.");
            second.open("/admin/appeals");
            second.sees("It is a lamp");
            second.sees("What it was for");
            second.shoot("appeal");
            second.press("Grant");
            second.fill("Reason", "So it is");
            second.press("Confirm");
            second.sees("No appeal waits for you.");
            second.follow("Audit log");
            second.fill("Search the log", "borderline");
            second.lists(".entry", "So it is", "Private information", "Claim");
            second.shoot("log");
            assertThat(reporter.open("/levels/" + id)).isEqualTo(200);
        }
    }

    @Test
    void aNewRoleAndASuspensionHoldFromAnOpenTabsNextRequest() throws IOException {
        String name = author.me().username();
        List<String> spam = Stream.of("Spam one", "Spam two")
                .map(title -> publish(author, level(title)))
                .toList();
        spam.forEach(id -> platform.member()
                .moderation()
                .report(Report.of(new Subject(Subject.Kind.LEVEL, id), ReportReason.DANGEROUS, "")));
        try (Tab tab = Tab.of(author);
                Tab admin = Tab.of(platform.admin())) {
            assertThat(tab.open("/admin")).isEqualTo(403);
            tab.lists("h1", "Not for you");
            admin.open("/admin/site");
            admin.fill("Username", name);
            admin.press("Set role");
            admin.sees(name);
            tab.go("/admin");
            tab.lists("h1", "Moderation queue");
            admin.shoot("dashboard");

            admin.follow("Queue");
            for (String title : List.of("Spam one", "Spam two")) {
                admin.page().locator(".entry:has-text('" + title + "') input").check();
            }
            admin.press("Act on the ticked cases");
            admin.field("Hide").check();
            admin.fill("Reason", "Spam");
            admin.press("Confirm");
            admin.sees("Done.");
            assertThat(spam).allMatch(id -> author.level(id).hidden());

            admin.go("/members/" + name);
            admin.press("Moderate this account");
            admin.field("Suspend").check();
            admin.fill("Reason", "Enough");
            admin.press("Confirm");
            admin.lists("vaadin-dialog");
            tab.go("/admin/log");
            tab.sees("Your account is suspended until");
            tab.lists("h1", "Not for you");
        }
    }

    @Test
    void anAdminSeesAFailingJobAndRetriesIt() throws Exception {
        platform.execute("alter table thumbnail add constraint full_disk check (false) not valid");
        try (Tab admin = Tab.of(platform.admin())) {
            VersionSummary stuck = upload(author, level("Stuck"));
            admin.open("/admin/site");
            admin.sees("full_disk");
            admin.press("Retry now");
            admin.follow("Audit log");
            admin.sees("prove-version");
            platform.execute("alter table thumbnail drop constraint full_disk");
            assertThat(author.awaitVerdict(stuck, PATIENCE).status()).isEqualTo(VersionStatus.PUBLISHED);
        } finally {
            platform.execute("alter table thumbnail drop constraint if exists full_disk");
        }
    }
}

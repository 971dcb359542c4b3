package proofplay.service.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Samples.PASSWORD;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import proofplay.api.Json;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.TestSite;
import proofplay.testing.Samples;

class PersonalDataTest {
    private final TestSite site = TestSite.shared();
    private final ProofplayClient visitor = site.visitor();
    private final ProofplayClient member = site.member();
    private final String name = member.me().username();

    @Test
    void oneCanTakeOnesDataAndLeaveNothingBehind() throws IOException {
        ProofplayClient other = site.member();
        String theirs = publish(other, level("Stays"));
        String mine = publish(member, level("../Goes 盤"));
        member.rate(theirs, 5);
        play(member, theirs, SOLUTION);
        play(other, mine, SOLUTION);
        member.community().comment(theirs, "My words");
        other.collections().hold("favourites", mine, true);
        site.admin().moderation().act(Order.of(Measure.BAN, new Subject(Subject.Kind.ACCOUNT, name), "Even so"));

        Map<String, String> files = export();
        assertThat(files.get("levels/" + mine + "-v1.json")).isEqualTo(member.download(mine, 1));
        assertThat(Json.MAPPER
                        .readTree(files.get("comments.json"))
                        .get(0)
                        .get("body")
                        .asString())
                .isEqualTo("My words");
        assertThat(List.of(files.get("runs.json"), files.get("ratings.json"))).allMatch(text -> text.contains(theirs));
        assertThat(files.values()).noneMatch(text -> text.contains("argon2"));

        assertThat(status(() -> member.account().delete("a wrong guess"))).isEqualTo(403);
        member.account().delete(PASSWORD);
        assertThat(List.of(
                        status(member::me),
                        status(() -> visitor.level(mine)),
                        status(() -> visitor.community().profile(name))))
                .containsExactly(401, 404, 404);
        assertThat(visitor.level(theirs))
                .matches(level -> level.rating().count() == 0 && level.plays().players() == 0);
        assertThat(visitor.leaderboard(theirs, 1, null, null).items()).isEmpty();
        assertThat(visitor.community().comments(theirs, null).items()).isEmpty();
        assertThat(other.collections().items("favourites", null).items())
                .singleElement()
                .matches(gap -> gap.level() == null);
        assertThat(other.community().notifications(null).items()).noneMatch(notice -> name.equals(notice.actor()));
    }

    @Test
    void onlyTheAuditLogAndCasesStillReferToADeletedAccount() throws Exception {
        ProofplayClient other = site.member();
        String theirs = publish(other, level("Stays") + "walls: [[1, 0]]");
        Subject mine = new Subject(Subject.Kind.LEVEL, publish(member, level("Goes")));
        member.rate(theirs, 3);
        member.solver().hint(theirs, 1, Samples.solution("{format: 1, game: synapse}"));
        play(member, theirs, SOLUTION);
        member.community().comment(theirs, "Mine");
        member.community().follow(other.me().username(), true);
        other.community().follow(name, true);
        member.community().block(site.member().me().username(), true);
        site.member().community().block(name, true);
        member.authoring().delete(publish(member, level("Gone")), true);
        member.collections().hold("favourites", theirs, true);
        member.authoring().startDraft("Half", "", "", null, null);
        member.account().newRecoveryCodes(PASSWORD);
        member.account().approveDevice(visitor.account().startDeviceSignIn().userCode());
        member.moderation()
                .report(Report.of(new Subject(Subject.Kind.LEVEL, theirs), ReportReason.SPAM, "Private words"));
        other.moderation().report(Report.of(mine, ReportReason.SPAM, ""));
        site.admin().moderation().act(Order.of(Measure.HIDE, mine, "Spam"));
        site.admin().moderation().act(Order.of(Measure.DISMISS, new Subject(Subject.Kind.LEVEL, theirs), "Fine"));
        String id = site.column("select id from account where username = '" + name + "'")
                .getFirst();
        assertThat(columnsHolding(id)).hasSizeGreaterThan(15);

        member.account().delete(PASSWORD);

        assertThat(columnsHolding(id))
                .containsExactlyInAnyOrder("audit_log.account_id", "moderation_case.account_id", "report.reporter_id");
        assertThat(site.column("select details from report where reporter_id = " + id))
                .containsExactly("");
    }

    private List<String> columnsHolding(String account) throws Exception {
        List<String> holding = new ArrayList<>();
        for (String column : site.column("""
            select conrelid::regclass || '.' || attname from pg_constraint join pg_attribute on attrelid = conrelid and attnum = conkey[1]
            where confrelid = 'account'::regclass""")) {
            if (!site.column("select 1 from " + column.replace(".", " where ") + " = " + account)
                    .isEmpty()) {
                holding.add(column);
            }
        }
        return holding;
    }

    private Map<String, String> export() throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        member.account().export(archive);
        Map<String, String> files = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive.toByteArray()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        return files;
    }
}

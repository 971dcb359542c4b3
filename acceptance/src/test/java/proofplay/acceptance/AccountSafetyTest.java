package proofplay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Calls.together;
import static proofplay.testing.Samples.PASSWORD;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import com.icegreen.greenmail.util.GreenMail;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import proofplay.api.Json;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.account.DeviceCode;
import proofplay.api.wire.account.Recovery;
import proofplay.api.wire.account.TokenInfo;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Subject;

class AccountSafetyTest {
    private static final String NEW_PASSWORD = "a new and better one";

    private final Platform platform = Platform.shared();
    private final ProofplayClient visitor = platform.visitor();
    private final ProofplayClient member = platform.member();
    private final String name = member.me().username();

    AccountSafetyTest() throws IOException {}

    @Test
    void aNewPasswordEndsEveryOtherSignIn() {
        ProofplayClient revoked = platform.signIn(name);
        member.account().revoke(member.account().tokens(null).items().getFirst().id());
        assertThat(status(revoked::me)).isEqualTo(401);

        ProofplayClient elsewhere = platform.signIn(name);
        assertThat(status(() -> member.account().changePassword("a wrong guess", NEW_PASSWORD)))
                .isEqualTo(403);
        member.account().changePassword(PASSWORD, NEW_PASSWORD);
        assertThat(status(elsewhere::me)).isEqualTo(401);
        assertThat(member.account().tokens(null).items()).singleElement().matches(TokenInfo::current);
        assertThat(visitor.signIn(new Credentials(name, NEW_PASSWORD)).username())
                .isEqualTo(name);
    }

    @Test
    void aRecoveryCodeWorksOnceAndForItsOwnAccount() {
        String code = member.account()
                .newRecoveryCodes(PASSWORD)
                .codes()
                .getFirst()
                .toUpperCase(Locale.ROOT)
                .replace("-", " ");

        assertThat(status(() -> visitor.account().recover(new Recovery("admin", code, NEW_PASSWORD))))
                .isEqualTo(403);
        assertThat(status(() -> visitor.account().recover(new Recovery(name, code, "short"))))
                .isEqualTo(422);
        assertThat(together(i -> status(() -> visitor.account().recover(new Recovery(name, code, NEW_PASSWORD)))))
                .containsOnlyOnce(200);
        assertThat(status(member::me)).isEqualTo(401);
        assertThat(status(() -> visitor.signIn(new Credentials(name, NEW_PASSWORD))))
                .isEqualTo(200);
    }

    @Test
    void onlyAConfirmedAddressRecoversAnAccount() throws Exception {
        GreenMail mail = Platform.MAIL;
        mail.purgeEmailFromAllMailboxes();
        try (Tab tab = Tab.of(member);
                Tab elsewhere = Tab.visitor()) {
            tab.open("/settings");
            tab.press("Set the address");
            tab.fill("Email address", name + "@example.org");
            tab.fill("Your password", PASSWORD);
            tab.press("Save");
            tab.sees("Open the link that was sent");
            visitor.account().mailRecoveryLink(name);
            assertThat(mail.getReceivedMessages()).hasSize(1);

            tab.open(pathIn(mail.getReceivedMessages()[0].getContent(), "/confirm-email"));
            tab.press("Confirm");
            tab.sees("Recovery links go to " + name + "@example.org.");

            elsewhere.open("/recover");
            elsewhere.fill("Username", name);
            elsewhere.press("No code? Email me a link");
            elsewhere.sees("a link is on its way");
            elsewhere.open(pathIn(mail.getReceivedMessages()[1].getContent(), "/recover"));
            elsewhere.fill("New password", NEW_PASSWORD);
            elsewhere.press("Set the password");
            elsewhere.lists("h1", "Settings");
        }
        assertThat(status(() -> visitor.signIn(new Credentials(name, NEW_PASSWORD))))
                .isEqualTo(200);
    }

    @Test
    void aDeviceGetsItsTokenOnceItsCodeIsApproved() {
        DeviceCode code = visitor.account().startDeviceSignIn();
        assertThat(visitor.account().pollDeviceSignIn(code)).isEmpty();

        member.account().approveDevice(code.userCode().toLowerCase(Locale.ROOT));
        assertThat(status(() -> platform.member().account().approveDevice(code.userCode())))
                .isEqualTo(404);
        assertThat(visitor.withToken(visitor.account()
                                .pollDeviceSignIn(code)
                                .orElseThrow()
                                .token())
                        .me()
                        .username())
                .isEqualTo(name);
        assertThat(status(() -> visitor.account().pollDeviceSignIn(code))).isEqualTo(410);
    }

    @Test
    void oneCanTakeOnesDataAndLeaveNothingBehind() throws IOException {
        ProofplayClient other = platform.member();
        String theirs = publish(other, level("Stays"));
        String mine = publish(member, level("../Goes 盤"));
        member.rate(theirs, 5);
        play(member, theirs, SOLUTION);
        play(other, mine, SOLUTION);
        member.community().comment(theirs, "My words");
        other.collections().hold("favourites", mine, true);
        platform.admin().moderation().act(Order.of(Measure.BAN, new Subject(Subject.Kind.ACCOUNT, name), "Even so"));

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

    private String pathIn(Object letter, String page) {
        return Pattern.compile(Pattern.quote(platform.url()) + "(" + Pattern.quote(page) + "\\S*code=\\S+)")
                .matcher(letter.toString())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}

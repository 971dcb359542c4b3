package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Samples.PASSWORD;

import com.icegreen.greenmail.util.GreenMail;
import java.io.IOException;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Credentials;

class EmailRecoveryTest {
    private static final String NEW_PASSWORD = "a new and better one";

    private final Platform platform = Platform.shared();
    private final ProofplayClient visitor = platform.visitor();
    private final ProofplayClient member = platform.member();
    private final String name = member.me().username();

    EmailRecoveryTest() throws IOException {}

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
            tab.sees("The address is confirmed.");
            tab.follow("Settings");
            tab.sees("Recovery links go to " + name + "@example.org.");

            elsewhere.open("/recover");

            elsewhere.follow("Русский");
            elsewhere.fill("Имя пользователя", name);
            elsewhere.press("Нет кода? Прислать ссылку");
            elsewhere.sees("ссылка уже в пути");
            assertThat(mail.getReceivedMessages()[1].getContent().toString())
                    .contains("задать новый пароль для " + name, "переведено машиной");
            elsewhere.follow("English");
            elsewhere.open(pathIn(mail.getReceivedMessages()[1].getContent(), "/recover"));
            elsewhere.fill("New password", NEW_PASSWORD);
            elsewhere.press("Set the password");
            elsewhere.lists("h1", "Settings");
        }
        assertThat(status(() -> visitor.signIn(new Credentials(name, NEW_PASSWORD))))
                .isEqualTo(200);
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

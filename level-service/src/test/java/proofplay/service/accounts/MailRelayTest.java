package proofplay.service.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetupTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mail.SimpleMailMessage;

class MailRelayTest {
    @Test
    void aSelfSignedRelayWorksOnlyIfTheSettingSaysSo() {
        GreenMail relay = new GreenMail(ServerSetupTest.SMTPS.dynamicPort());
        relay.start();
        try {
            String url = "smtps://127.0.0.1:" + relay.getSmtps().getPort();
            SimpleMailMessage email = new SimpleMailMessage();
            email.setFrom("site@example.org");
            email.setTo("someone@example.org");
            email.setText("Hello");

            assertThatThrownBy(() -> MailRelay.at(url, "", "", "").send(email)).hasMessageContaining("certif");
            MailRelay.at(url, "Unverified", "", "").send(email);

            assertThat(relay.getReceivedMessages()).hasSize(1);
        } finally {
            relay.stop();
        }
    }

    @Test
    void aHostMayHaveAnUnderscore() {
        assertThat(MailRelay.at("smtp://mail_relay:25", "off", "", "").getHost())
                .isEqualTo("mail_relay");
    }

    @ParameterizedTest
    @CsvSource({
        "mail:25, auto, '', _URL",
        "smtp://me:pw@mail, auto, '', _URL",
        "smtp://mail:99999, auto, '', _URL",
        "smtp://mail, maybe, '', _TLS",
        "smtp://mail, off, me, _TLS"
    })
    void aBadSettingIsRefusedByName(String url, String tls, String user, String setting) {
        assertThatThrownBy(() -> MailRelay.at(url, tls, user, "")).hasMessageStartingWith("PROOFPLAY_SMTP" + setting);
    }
}

package proofplay.service.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Samples.PASSWORD;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.client.SignInCalls;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.Role;
import proofplay.api.wire.account.SignInStep;
import proofplay.service.TestSite;
import proofplay.testing.AuthenticatorApp;

class FirstPasswordTest {
    private final TestSite site = TestSite.shared();
    private final SignInCalls visitor = site.visitor().signIns();
    private final String generated = FirstPassword.generate();
    private final Credentials printed = new Credentials("admin", generated);
    private String hash;

    @BeforeEach
    void giveTheAdminAGeneratedPassword() throws Exception {
        hash = site.column("select password_hash from account where username = 'admin'")
                .getFirst();
        site.admin().account().changePassword(PASSWORD, generated);
    }

    @AfterEach
    void putItBack() throws Exception {
        site.execute("update account set password_hash = '" + hash + "' where username = 'admin'");
        site.execute("delete from second_factor where account_id = (select id from account where username = 'admin')");
    }

    @Test
    void theGeneratedPasswordServesProgramsUntilTheFirstSignInOnTheSiteReplacesIt() {
        ProofplayClient program =
                site.visitor().withToken(site.visitor().signIn(printed).token());
        assertThat(program.me().role()).isEqualTo(Role.ADMIN);

        SignInStep asked = visitor.begin(printed);
        assertThat(asked)
                .extracting(SignInStep::next, SignInStep::token)
                .containsExactly(SignInStep.Next.CHOOSE_PASSWORD, null);
        assertThat(Stream.of(generated, "short", null).map(password -> status(() -> choose(asked, password))))
                .containsOnly(422);
        assertThat(choose(asked, PASSWORD).token().username()).isEqualTo("admin");

        assertThat(List.of(status(program::me), status(() -> site.visitor().signIn(printed))))
                .containsOnly(401);
        assertThat(visitor.begin(new Credentials("admin", PASSWORD)).next()).isEqualTo(SignInStep.Next.SIGNED_IN);
    }

    @Test
    void theSecondFactorComesBeforeTheNewPassword() {
        SignInCalls admin =
                site.visitor().withToken(site.visitor().signIn(printed).token()).signIns();
        AuthenticatorApp app =
                new AuthenticatorApp(admin.newAuthenticator(generated).secret());
        admin.useAuthenticator(app.code(0));
        SignInStep asked = visitor.begin(printed);

        assertThat(status(() -> choose(asked, PASSWORD))).isEqualTo(403);
        assertThat(visitor.answer(new SignInStep.Answer(asked.ticket(), app.code(1), null, null))
                        .next())
                .isEqualTo(SignInStep.Next.CHOOSE_PASSWORD);
    }

    private SignInStep choose(SignInStep asked, String password) {
        return visitor.answer(new SignInStep.Answer(asked.ticket(), null, null, null, password));
    }
}

package proofplay.api.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import proofplay.api.settings.ServerSettings.Program;

class ServerSettingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PUBLIC_URL      | WEB_UI        | https://example.org/play         | https://example.org/
            PUBLIC_URL      | LEVEL_SERVICE | example.org                      | HTTP://[::1]:8080
            PUBLIC_URL      | WEB_UI        | https://example.org?x            | https://spiele.müller.example
            PUBLIC_URL      | WEB_UI        | https://me:secret@example.org    | ''
            PUBLIC_URL      | WEB_UI        | https://example.org:70000        | https://example.org:8443
            TRUSTED_PROXIES | WEB_UI        | localhost                        | 127.0.0.1
            TRUSTED_PROXIES | WEB_UI        | 10.0.0.1,10.0.0.2                | 10.0.0.0/8, ::1/128
            TRUSTED_PROXIES | WEB_UI        | 10.0.0.0/33                      | fd00::/8
            MAX_TABS        | WEB_UI        | many                             | 500
            DOWNLOADS       | WEB_UI        | no-such-folder                   | src
            DATABASE_URL    | LEVEL_SERVICE | postgres://me:secret@db/site     | jdbc:postgresql://db/site?user=a@b
            ADMIN_PASSWORD  | LEVEL_SERVICE | secret                           | long enough
            RATE_LIMITS     | LEVEL_SERVICE | false                            | Off
            SOLVER_SECONDS  | LEVEL_SERVICE | 301                              | 300
            SOLVER_SECONDS  | LEVEL_SERVICE | ''                               | 1
            STARTER_LEVELS  | LEVEL_SERVICE | no-such-folder                   | ''
            VERIFIER_BUDGET | VERIFIER      | 4e9                              | 4000000000
            """)
    void aWrongSettingIsNamedByTheLauncherAndByItsService(String name, Program service, String wrong, String right) {
        String variable = "PROOFPLAY_" + name;

        assertThat(ServerSettings.problems(Program.LAUNCHER, Map.of(variable, wrong)::get))
                .singleElement()
                .asString()
                .startsWith(variable + " must be")
                .doesNotContain("secret");
        assertThat(ServerSettings.problems(service, Map.of(variable, wrong)::get))
                .anyMatch(problem -> problem.startsWith(variable + " must be"));
        assertThat(ServerSettings.problems(Program.LAUNCHER, Map.of(variable, right)::get))
                .isEmpty();
    }

    @Test
    void aServiceAloneNamesAllThatItLacks() {
        assertThat(ServerSettings.problems(Program.LEVEL_SERVICE, Map.of("PROOFPLAY_SMTP_URL", "mail.example")::get))
                .map(problem -> problem.replaceFirst("PROOFPLAY_(\\w+) .*", "$1"))
                .containsExactlyInAnyOrder(
                        "DATABASE_URL",
                        "VERIFIER_URL",
                        "VERIFIER_SECRET",
                        "SITE_SECRET",
                        "SMTP_URL",
                        "SMTP_FROM",
                        "PUBLIC_URL");
    }

    @Test
    void aMisspeltNameIsReported() {
        assertThat(ServerSettings.warnings(List.of("PATH", "PROOFPLAY_PUBLIC_URL", "PROOFPLAY_TRUSTED_PROXY")))
                .containsExactly("PROOFPLAY_TRUSTED_PROXY is not a setting of Proofplay, and is ignored.");
    }
}

package proofplay.service.http;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.net.http.HttpResponse;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import proofplay.api.client.ProofplayClient;
import proofplay.service.TestSite;
import proofplay.testing.Calls;

class BodyLimitTest {
    private final TestSite site = TestSite.shared();

    @ParameterizedTest
    @CsvSource({
        "POST, /levels/{id}/comments, body, 2000",
        "PATCH, /levels/{id}, description, 4000",
        "PUT, /me/profile, bio, 500",
        "PUT, /admin/pages/terms, body, 50000"
    })
    void theLongestTextFitsWithEveryCharacterAnEscapedEmoji(String method, String path, String field, int longest) {
        ProofplayClient admin = site.admin();
        String url = site.url() + "/api/v1" + path.replace("{id}", publish(admin, level("Smiling")));
        String token = "Bearer " + site.token("admin");

        HttpResponse<String> full = Calls.raw(method, url, emoji(field, longest), "Authorization", token);
        HttpResponse<String> over = Calls.raw(method, url, emoji(field, longest + 1), "Authorization", token);
        admin.site().writePage("terms", "");

        assertThat(full.statusCode()).as(full.body()).isBetween(200, 204);
        assertThat(over.statusCode()).as(over.body()).isEqualTo(422);
    }

    private static String emoji(String field, int count) {
        return "{\"" + field + "\": \"" + "\\ud83d\\ude00".repeat(count) + "\"}";
    }
}

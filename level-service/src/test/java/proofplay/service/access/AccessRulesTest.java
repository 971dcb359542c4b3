package proofplay.service.access;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.refusal;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import proofplay.api.Json;
import proofplay.service.TestSite;
import proofplay.testing.AccessRules;
import proofplay.testing.Calls;

/** Holds every route of the API to its row in access-rules.txt. The acceptance tests hold the pages to theirs. */
class AccessRulesTest {
    private final TestSite site = TestSite.shared();

    @Test
    void everyRouteHasAStatedRule() throws IOException {
        List<String> found = new ArrayList<>();
        Json.MAPPER
                .readTree(Calls.raw("GET", site.url() + "/api/v1/openapi.json", "")
                        .body())
                .get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, route) -> {
                    assertThat(route.has("x-access")).as(method + " " + path).isTrue();
                    found.add(method.toUpperCase(Locale.ROOT) + " " + path.substring("/api/v1".length()));
                }));

        assertThat(found)
                .map(AccessRules::shape)
                .containsExactlyInAnyOrderElementsOf(AccessRules.forApi().stream()
                        .map(AccessRules.Rule::shape)
                        .toList());
    }

    @Test
    void everyCallerGetsWhatTheRuleSays() throws IOException {
        assertThat(AccessRules.broken(site, AccessRules.forApi())).isEmpty();
    }

    @Test
    void aRouteThatStatesNoRuleIsDeniedEvenToAnAdmin() throws Exception {
        RequestMappingHandlerMapping routes =
                site.beans(RequestMappingHandlerMapping.class).getFirst();
        RequestMappingInfo route = RequestMappingInfo.paths("/api/v1/forgotten")
                .methods(RequestMethod.GET)
                .options(routes.getBuilderConfiguration())
                .build();
        routes.registerMapping(route, new Object(), Object.class.getMethod("toString"));
        try {
            HttpResponse<String> answer = Calls.raw(
                    "GET", site.url() + "/api/v1/forgotten", "", "Authorization", "Bearer " + site.token("admin"));

            assertThat(answer.statusCode()).isEqualTo(403);
            assertThat(answer.body()).contains("states no rule");
        } finally {
            routes.unregisterMapping(route);
        }
    }

    @Test
    void aMistypedPathOrMethodIsNamedAsSuch() {
        assertThat(Calls.raw("GET", site.url() + "/api/v1/levls", "").statusCode())
                .isEqualTo(404);
        assertThat(Calls.raw("DELETE", site.url() + "/api/v1/tags", "")).satisfies(answer -> {
            assertThat(answer.statusCode()).isEqualTo(405);
            assertThat(answer.headers().firstValue("Allow")).contains("GET");
        });
    }

    @Test
    void headIsHeldToTheRuleOfGet() {
        assertThat(List.of("tags", "me"))
                .map(path ->
                        Calls.raw("HEAD", site.url() + "/api/v1/" + path, "").statusCode())
                .containsExactly(200, 401);
    }

    @Test
    void aDenialNamesWhatIsLacking() {
        assertThat(refusal(() -> site.member().moderation().appeals(null)).getMessage())
                .isEqualTo("This is for moderators only.");
    }

    @Test
    void noSessionIsStarted() {
        assertThat(Calls.raw("GET", site.url() + "/api/v1/me", "", "Authorization", "Bearer " + site.token("admin"))
                        .headers()
                        .map())
                .doesNotContainKey("set-cookie");
    }
}

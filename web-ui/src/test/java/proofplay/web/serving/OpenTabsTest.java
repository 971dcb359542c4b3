package proofplay.web.serving;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.test.util.ReflectionTestUtils;
import proofplay.api.Json;
import proofplay.api.wire.Role;
import proofplay.testing.Calls;
import proofplay.web.RunningSite;

/** The site under test holds {@link RunningSite#MOST_TABS} tabs. */
class OpenTabsTest extends RunningSite {
    private record Tab(String cookies, int ui) {
        static Tab open(String member) {
            SERVICE.account(member, Role.MEMBER, null);
            return open(member, "");
        }

        static Tab open(String member, String session) {
            HttpResponse<String> answer = init(member + "; " + session);
            String kept =
                    answer.headers().firstValue("Set-Cookie").orElse(session).replaceFirst(";.*", "");
            return new Tab(
                    kept,
                    Json.MAPPER.readTree(answer.body()).at("/appConfig/v-uiId").asInt());
        }

        /** 200 while it lives, 404 once it is dropped, and 403 once its session has gone too. */
        int use() {
            return Calls.raw("POST", URL + "/?v-r=heartbeat&v-uiId=" + ui, "", "Cookie", cookies)
                    .statusCode();
        }
    }

    @Test
    void aVisitorCannotOpenATab() {
        HttpResponse<String> answer = init("lapsed");

        assertThat(answer.statusCode()).isEqualTo(401);
        assertThat(answer.headers().firstValue("Set-Cookie")).isEmpty();
    }

    @Test
    void pastTheBoundTheIdlestGoesWithItsSession() {
        List<Tab> tabs = IntStream.range(0, MOST_TABS)
                .mapToObj(i -> Tab.open("crowd" + i))
                .toList();
        tabs.getFirst().use();

        Tab newcomer = Tab.open("newcomer");

        assertThat(List.of(tabs.get(0), tabs.get(1), tabs.get(2), newcomer))
                .map(Tab::use)
                .containsExactly(200, 403, 200, 200);
    }

    @Test
    void oneMemberDropsOnlyTheirOwnTabs() {
        Tab other = Tab.open("other");
        Tab first = Tab.open("greedy");

        List<Tab> more = IntStream.range(0, MOST_TABS + 1)
                .mapToObj(i -> Tab.open("greedy", first.cookies()))
                .toList();

        assertThat(List.of(other, first, more.getLast())).map(Tab::use).containsExactly(200, 404, 200);
    }

    @Test
    void aTabIsDroppedBeforeItCanActForAnotherMember() {
        Tab tab = Tab.open("ada");
        SERVICE.account("bo", Role.MEMBER, null);

        assertThat(List.of("ada", "bo"))
                .map(member -> new Tab("proofplay-token=" + member + "; " + tab.cookies(), tab.ui()).use())
                .satisfiesExactly(
                        own -> assertThat(own).isEqualTo(200),
                        other -> assertThat(other).isIn(403, 404));
    }

    @Test
    void whileEveryTabIsInUseANewcomerIsToldToWait() {
        IntStream.range(0, MOST_TABS).forEach(i -> Tab.open("busy" + i));
        OpenTabs tabs = CONTEXT.getBean(OpenTabs.class);
        ReflectionTestUtils.setField(tabs, "grace", Duration.ofHours(1));
        try {
            HttpResponse<String> answer = init("member");

            assertThat(answer.statusCode()).isEqualTo(503);
            assertThat(answer.headers().firstValue("Retry-After")).isPresent();
            assertThat(getAs("member", "/download").body()).contains("Desktop client");
        } finally {
            ReflectionTestUtils.setField(tabs, "grace", Duration.ZERO);
        }
    }

    private static HttpResponse<String> init(String cookies) {
        return getAs(cookies, "/?v-r=init&location=download");
    }
}

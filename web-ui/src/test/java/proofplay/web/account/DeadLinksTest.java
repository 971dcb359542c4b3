package proofplay.web.account;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proofplay.api.Json;
import proofplay.api.wire.Problem;
import proofplay.api.wire.site.SiteInfo;
import proofplay.web.FakeLevelService;
import proofplay.web.RunningSite;
import tools.jackson.databind.node.ObjectNode;

class DeadLinksTest extends RunningSite {
    private static final String WHY = "This link has expired or was used.";

    @BeforeEach
    void askForInvitations() {
        ObjectNode site = Json.MAPPER.valueToTree(SiteInfo.DEFAULT);
        SERVICE.answers("site", site.put("registration", "invite"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/register?invitation=", "/recover?username=ada&code=", "/confirm-email?code="})
    void aDeadLinkSaysSoWhenItIsOpened(String page) {
        SERVICE.answers("link-checks", "");
        assertThat(get(page + "bcdf").body()).contains("value=\"bcdf\"").doesNotContain(WHY);

        SERVICE.on(
                "link-checks",
                exchange -> FakeLevelService.send(exchange, 410, new Problem("Gone", 410, WHY, null, null)));
        assertThat(get(page + "bcdf").body()).contains(WHY).doesNotContain("value=\"bcdf\"");
    }
}

package proofplay.web;

import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ApplicationContext;
import proofplay.api.wire.Audience;
import proofplay.api.wire.Difficulty;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Licence;
import proofplay.api.wire.Page;
import proofplay.api.wire.PlayStats;
import proofplay.api.wire.RatingSummary;
import proofplay.api.wire.Role;
import proofplay.api.wire.moderation.Backlog;
import proofplay.testing.Calls;
import proofplay.web.edge.Identity;

/**
 * For tests of web-ui in front of a {@link FakeLevelService}. The site starts once for all of them. Each test begins with
 * the accounts {@code member}, {@code moderator}, {@code admin} and {@code suspended}, who is an admin too.
 */
public abstract class RunningSite {
    protected static final String SECRET = "the-secret-of-this-site";
    protected static final int MOST_TABS = 20;
    protected static final FakeLevelService SERVICE = new FakeLevelService();
    protected static final ApplicationContext CONTEXT = SpringApplication.run(
            WebUi.class,
            "--server.port=0",
            "--management.server.port=-1",
            "--logging.level.root=warn",
            "--vaadin.productionMode=true",
            "--proofplay.max.tabs=" + MOST_TABS,
            "--proofplay.tab.grace=0s",
            "--proofplay.trusted.proxies=127.0.0.1/32",
            "--proofplay.level.service.url=" + SERVICE.url(),
            "--proofplay.site.secret=" + SECRET);
    protected static final String URL =
            "http://127.0.0.1:" + CONTEXT.getEnvironment().getProperty("local.server.port");

    @BeforeEach
    final void resetTheService() {
        SERVICE.reset();
        CONTEXT.getBean(Identity.class).forget();
        SERVICE.account("member", Role.MEMBER, null);
        SERVICE.account("moderator", Role.MODERATOR, null);
        SERVICE.account("admin", Role.ADMIN, null);
        SERVICE.account("suspended", Role.ADMIN, "Your account is suspended.");
        List.of("levels", "tags", "daily", "moderation/cases")
                .forEach(list -> SERVICE.answers(list, new Page<>(List.of(), null)));
        SERVICE.answers("moderation/backlog", new Backlog(3, null, 0));
    }

    protected static HttpResponse<String> get(String path, String... headers) {
        return Calls.raw("GET", URL + path, "", headers);
    }

    /** With a token in the cookie. */
    protected static HttpResponse<String> getAs(String token, String path) {
        return get(path, "Cookie", "proofplay-token=" + token);
    }

    /** A public level by {@code ada}, at version 2. */
    protected static LevelSummary level(String id, String title) {
        return level(id, title, Audience.PUBLIC);
    }

    protected static LevelSummary level(String id, String title, Audience audience) {
        return new LevelSummary(
                id,
                title,
                "Light the lamp.",
                List.of(),
                "ada",
                "synapse",
                2,
                null,
                new RatingSummary(0, null, 3, List.of()),
                null,
                new PlayStats(0, 0, 0, 0.5, Difficulty.UNRATED),
                false,
                audience,
                Licence.CC0,
                false,
                null,
                null,
                false,
                false,
                false,
                false);
    }
}

package proofplay.web.frame;

import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.mvysny.fakeservlet.FakeRequest;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.github.mvysny.kaributesting.v10.Routes;
import com.github.mvysny.kaributesting.v10.spring.MockSpringServlet;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.PollEvent;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.server.VaadinServletRequest;
import jakarta.servlet.http.Cookie;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.context.SecurityContextRepository;
import proofplay.api.wire.Page;
import proofplay.api.wire.Role;
import proofplay.api.wire.VersionStatus;
import proofplay.api.wire.VersionSummary;
import proofplay.web.RunningSite;
import proofplay.web.parts.Parts;

/** Going from page to page in an open tab. */
class NavigationTest extends RunningSite {
    private static final Routes ROUTES = new Routes().autoDiscoverViews("proofplay.web");

    @BeforeEach
    void openATab() {
        SERVICE.answers("moderation/log", new Page<>(List.of(), null));
        MockVaadin.setup(UI::new, new MockSpringServlet(ROUTES, CONTEXT, UI::new));
    }

    @AfterEach
    void closeTheTab() {
        MockVaadin.tearDown();
        SecurityContextHolder.clearContext();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            lapsed,    /download,   Desktop client
            lapsed,    /device,     Sign in
            lapsed,    /admin/log,  Sign in
            member,    /device,     Sign a device in
            member,    /admin/log,  Not for you
            suspended, /device,     Sign a device in
            suspended, /admin/log,  Not for you
            moderator, /admin/log,  Audit log
            moderator, /admin/site, Not for you
            admin,     /admin/log,  Audit log
            """)
    void aPageOpensForThoseWhomItsRuleNames(String token, String path, String heading) {
        assertThat(go(token, path)).isEqualTo(heading);
    }

    @Test
    void aPageWithNoRuleOpensForNobody() {
        assertThat(go("lapsed", "/no-rule")).isEqualTo("Sign in");
        assertThat(go("admin", "/no-rule")).isEqualTo("Not for you");
    }

    @Test
    void signingInLeadsBackToThePageThatWasAskedFor() {
        go("lapsed", "/device?code=ABCD");

        assertThat(link("I am new here").getHref()).isEqualTo("/register?next=device%3Fcode%3DABCD");
    }

    @Test
    void aSuspensionHoldsFromTheNextRequest() {
        assertThat(go("moderator", "/admin/log")).isEqualTo("Audit log");
        SERVICE.account("moderator", Role.MODERATOR, "Your account is suspended.");

        assertThat(go("moderator", "/admin/log")).isEqualTo("Not for you");
    }

    @Test
    void theRuleTheBarAndThePageShareOneLookUpOfTheCaller() {
        go("moderator", "/admin/log");

        assertThat(SERVICE.calls())
                .filteredOn(call -> call.address().equals("/api/v1/me"))
                .hasSize(1);
    }

    @Test
    void aMembersPageSaysSoWhileLevelServiceIsDown() {
        SERVICE.goDown();

        assertThat(go("member", "/device")).isEqualTo("Back in a moment");
    }

    @Test
    void theBarMarksThePresentPageAlone() {
        SERVICE.answers("me/notifications", new Page<>(List.of(), null));
        go("member", "/feed");
        go("member", "/notifications");

        assertThat(_find(Anchor.class))
                .filteredOn(link -> link.getElement().hasAttribute("aria-current"))
                .map(Anchor::getHref)
                .containsExactly("/notifications");
    }

    @Test
    void aTabPollsOnlyWhileItAwaitsSomething() {
        SERVICE.answers("me/uploads", new Page<>(List.of(upload(VersionStatus.PENDING)), null));
        go("member", "/download");
        assertThat(pollInterval()).isNegative();

        go("member", "/publish");
        assertThat(pollInterval()).isPositive();

        SERVICE.answers("me/uploads", new Page<>(List.of(upload(VersionStatus.PUBLISHED)), null));
        ComponentUtil.fireEvent(UI.getCurrent(), new PollEvent(UI.getCurrent(), true));
        assertThat(pollInterval()).isNegative();
    }

    private static int pollInterval() {
        MockVaadin.clientRoundtrip(true);
        return UI.getCurrent().getPollInterval();
    }

    private static VersionSummary upload(VersionStatus status) {
        return new VersionSummary("cccccccc", 1, status, null, "Mine", "", "", "", Instant.EPOCH);
    }

    /** Navigates in a request that has a token in its cookie, and returns the heading. Karibu runs no servlet filter. */
    private static String go(String token, String path) {
        FakeRequest request = (FakeRequest) VaadinServletRequest.getCurrent().getRequest();
        request.setCookiesInt(new Cookie[] {new Cookie("proofplay-token", token)});
        SecurityContextHolder.setDeferredContext(
                CONTEXT.getBean(SecurityContextRepository.class).loadDeferredContext(request));
        Parts.go(path);
        return _get(H1.class).getText();
    }

    private static Anchor link(String words) {
        return _get(Anchor.class, link -> link.withText(words));
    }
}

package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.status;
import static proofplay.testing.Samples.PASSWORD;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.account.Recovery;
import proofplay.testing.Calls;
import proofplay.testing.Samples;

/** Every button of the site acts once for two presses, since all share one guard. */
class SecondPressTest {
    private final Platform platform = Platform.shared();
    private final ProofplayClient member = platform.member();
    private final String name = member.me().username();

    SecondPressTest() throws IOException {}

    @Test
    void aLivePageActsOnceForADoubleClickOrAPressBeforeTheAnswer() throws IOException {
        String id = publish(platform.member(), level("Pressed twice"));
        try (Tab tab = Tab.of(member)) {
            tab.open("/levels/" + id);
            Locator favourite = tab.page().locator("vaadin-button[aria-pressed]:has-text('Favourite')");
            favourite.dblclick();
            tab.fill("Your comment", "Once");
            pressTwiceAtOnce(tab.button("Post"));
            tab.lists(".comment", "Once");
            tab.press("Reply to " + name);
            tab.fill("Your reply", "And once");
            tab.button("Post reply").dblclick();
            tab.lists(".comment", "Once", "And once");

            assertThat(favourite.getAttribute("aria-pressed")).isEqualTo("true");
            assertThat(tab.page().locator(".form .error").allInnerTexts()).containsOnly("");

            tab.go("/settings");
            tab.press("Make new codes");
            tab.fill("Your password", PASSWORD);
            pressTwiceAtOnce(tab.button("Make codes"));
            tab.sees("Your recovery codes");
            String code = tab.page()
                    .locator("vaadin-dialog pre")
                    .innerText()
                    .lines()
                    .findFirst()
                    .orElseThrow();
            tab.press("Close");
            tab.lists("vaadin-dialog[opened]");

            assertThat(status(() -> platform.visitor().account().recover(new Recovery(name, code, PASSWORD))))
                    .isEqualTo(200);
        }
    }

    @Test
    void aPlainFormWhoseFirstAnswerIsLostShowsTheSuccess() throws IOException {
        try (Tab tab = Tab.visitor()) {
            tab.open("/register");
            tab.fill("Username", "twice" + Samples.serial());
            tab.fill("Password", PASSWORD);
            String first = Calls.raw(
                            "POST",
                            platform.url() + "/register",
                            (String)
                                    tab.page()
                                            .evaluate(
                                                    "new URLSearchParams(new FormData(document.querySelector('form[method=post][action^=\"/register\"]'))).toString()"),
                            "Content-Type",
                            "application/x-www-form-urlencoded")
                    .body();
            tab.press("Create account");
            tab.sees("Your account is ready.");

            assertThat(first)
                    .contains(tab.page().locator("pre").innerText().lines().toList());
        }
    }

    /** As on a slow line, where the second press is no double click. */
    private static void pressTwiceAtOnce(Locator button) {
        button.evaluate("(button) => { button.click(); button.click(); }");
    }
}

package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import proofplay.api.wire.site.Provider;
import proofplay.testing.AuthenticatorApp;
import proofplay.testing.Samples;

/** What an operator and the first newcomer do in their browsers, from a new site to one that is theirs. */
record Founding(String site, Tab admin, Tab newcomer) {
    void nameTheSite(Path logo) throws IOException {
        admin.page().navigate(site + "/sign-in");
        admin.fill("Username", "admin");
        admin.fill("Password", Samples.PASSWORD);
        admin.press("Sign in");
        admin.follow("First steps");
        admin.page().locator("html[data-live]").waitFor();
        admin.follow("Name your site");
        admin.fill("Name", "Lamp Club");
        admin.fill("Tagline", "Puzzles by candlelight.");
        admin.fill("Accent colour", "#ffee00");
        admin.page().locator("input[type=file]").setInputFiles(logo);
        admin.button("Remove the logo").waitFor();
        admin.press("Save");
        admin.lists(".brand", "Lamp Club");
        PlaywrightAssertions.assertThat(admin.page().locator(".brand"))
                .hasCSS("background-image", Pattern.compile("logo\\.png"));
        // The layer that holds "Saved." is as large as the window.
        PlaywrightAssertions.assertThat(admin.page().locator("vaadin-notification-container"))
                .hasCSS("background-color", "rgba(0, 0, 0, 0)");
        assertThat(admin.barriers()).isEmpty();
        admin.shoot("identity");
        admin.follow("Pages");
        admin.fill("Rules", "# Be kind\nEven to moths.");
        admin.press("Save “Rules”");
        admin.sees("View the page");
    }

    /** Gives an invitation's link. */
    String admitByInvitationThrough(String issuer) throws IOException {
        admin.follow("Joining");
        admin.press("Add OpenID Connect");
        admin.sees(site + Provider.RETURN_PATH);
        admin.fill("Name on the button", "Den");
        admin.fill("Issuer", issuer);
        admin.fill("Client id", OidcServer.CLIENT);
        admin.fill("Client secret", OidcServer.SECRET);
        admin.press("Save the provider");
        admin.sees("0 linked members");
        admin.choose("Who can make an account", "Those with an invitation");
        admin.pressForANewPage("Save");
        admin.press("Invite…");
        admin.press("Make the link");
        admin.shoot("invitation");
        return admin.page().getByText("/register?invitation=").textContent();
    }

    void join(String invitation) throws IOException {
        newcomer.page().navigate(invitation);
        PlaywrightAssertions.assertThat(newcomer.page()).hasTitle("Create account · Lamp Club");
        newcomer.lists("form a[href='/rules']", "Rules");
        assertThat(newcomer.barriers()).isEmpty();
        newcomer.shoot("register");
        newcomer.follow("Continue with Den");
        newcomer.fill("Username", OidcServer.USER);
        newcomer.fill("Password", Samples.PASSWORD);
        newcomer.press("Sign in");
        newcomer.lists("h1", "Choose your name");
        newcomer.fill("Username", "vixen");
        newcomer.press("Create account");
        newcomer.follow("I have saved them");
        newcomer.sees("Puzzles by candlelight.");
    }

    /** With no password, and then through the provider again. */
    void addASecondFactorAndSignInWithIt() throws IOException {
        newcomer.page().navigate(site + "/settings");
        newcomer.page().locator("html[data-live]").waitFor();
        newcomer.press("Set up a second factor");
        newcomer.press("Continue");
        AuthenticatorApp app =
                new AuthenticatorApp(newcomer.page().locator("pre.codes").textContent());
        newcomer.shoot("second-factor");
        newcomer.fill("Code", app.code(0));
        newcomer.press("Turn it on");
        newcomer.sees("If you lose your authenticator app");
        newcomer.press("Close");
        newcomer.press("Sign out");
        newcomer.follow("Sign in");
        newcomer.follow("Continue with Den");
        newcomer.fill("Code", app.code(1));
        newcomer.press("Sign in");
        newcomer.lists(".bar .name", "vixen");
    }
}

package proofplay.web.account;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import java.util.Optional;
import proofplay.api.wire.account.LinkCheck;
import proofplay.api.wire.site.RegistrationMode;
import proofplay.api.wire.site.SiteInfo;
import proofplay.web.edge.SignInCookies;
import proofplay.web.edge.Visitor;
import proofplay.web.parts.Address;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Plain;
import proofplay.web.parts.Words;

/** The fields that the forms for visitors share. */
final class AccountFields {
    private AccountFields() {}

    static Component username(Address address) {
        return username(address, 32);
    }

    static Component username(Address address, int longest) {
        return Plain.field(
                tr("Username"),
                "text",
                "username",
                address.field("username"),
                "autocomplete",
                "username",
                "autocapitalize",
                "none",
                "maxlength",
                String.valueOf(longest),
                "required",
                "");
    }

    static Component newPassword(String label) {
        return box(
                "stack tight",
                Plain.field(label, "password", "password", "", "autocomplete", "new-password", "required", ""),
                text("muted small", tr("8 to 128 characters")));
    }

    static Component newUsername(Address address) {
        return box("stack tight", username(address), text("muted small", tr("3 to 32 letters, digits, _ or -")));
    }

    /** Nothing, unless the site asks for one. */
    static Component invitation(SiteInfo site, String code) {
        return site.registration() != RegistrationMode.INVITE
                ? new Text("")
                : box(
                        "stack tight",
                        Plain.field(
                                tr("Invitation code"),
                                "text",
                                "invitation",
                                code,
                                "autocomplete",
                                "off",
                                "maxlength",
                                "500",
                                "required",
                                ""),
                        text("muted small", tr("{0} takes new members by invitation only.", site.name())));
    }

    /** Why the invitation that a newcomer came with cannot be used, on a site that asks for one. */
    static Optional<Component> deadInvitation(Visitor visitor, Address address, String code) {
        return visitor.site().registration() != RegistrationMode.INVITE
                ? Optional.empty()
                : DeadLink.reason(visitor.api(), address, LinkCheck.Kind.INVITATION, code)
                        .map(why -> text("notice", why + " " + tr("Ask whoever invited you for a new one.")));
    }

    /** Links to the pages that a newcomer should read. They open apart, so that the form is not lost. */
    static Component agreement(SiteInfo site) {
        Div links = box("row small");
        for (String page : site.pages()) {
            if (!page.equals("about")) {
                Anchor link = Parts.plainLink("/" + page, Words.ofPage(page));
                link.setTarget("_blank");
                links.add(link);
            }
        }
        if (links.getComponentCount() > 0) {
            links.addComponentAsFirst(muted(tr("By joining, you agree to:")));
        }
        return links;
    }

    static Component providers(SiteInfo site, Address address) {
        SignInCookies.Pending wanted = wanted(address);
        return box(
                "stack tight providers",
                site.providers().stream()
                        .map(provider -> ProviderRoutes.link(
                                provider, tr("Continue with {0}", provider.name()), wanted.next(), wanted.invitation()))
                        .toArray(Component[]::new));
    }

    static SignInCookies.Pending wanted(Address address) {
        return new SignInCookies.Pending("", address.query("next"), address.query("invitation"));
    }

    /** The query that takes the way back, and an invitation, from one of these pages to another. */
    static String carried(Address address) {
        SignInCookies.Pending wanted = wanted(address);
        String query = (wanted.next().isEmpty() ? "" : "&next=" + Parts.encode(wanted.next()))
                + (wanted.invitation().isEmpty() ? "" : "&invitation=" + Parts.encode(wanted.invitation()));
        return query.replaceFirst("&", "?");
    }

    static String benefit() {
        return tr("Keep your wins, climb the leaderboards and publish levels of your own.");
    }
}

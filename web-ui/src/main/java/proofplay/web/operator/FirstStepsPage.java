package proofplay.web.operator;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.button;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.util.Map;
import proofplay.api.wire.account.Safety;
import proofplay.api.wire.site.RegistrationMode;
import proofplay.api.wire.site.SiteInfo;
import proofplay.web.edge.IgnoredForwarding;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.parts.Address;
import proofplay.web.parts.Parts;

/** What a new site's admin should do, and which of it is done. */
@Route(value = "admin/first-steps", layout = Frame.class)
@RolesAllowed("ADMIN")
public class FirstStepsPage extends OperatorScreen {
    private final IgnoredForwarding forwarding;

    FirstStepsPage(Visitor visitor, IgnoredForwarding forwarding) {
        super(visitor);
        this.forwarding = forwarding;
    }

    @Override
    protected void show(Address address) {
        SiteInfo site = visitor.site();
        Safety safety = api().account().safety();
        addHead(tr("First steps"));
        forwarding.latest().ifPresent(ignored -> add(text("notice", advice(ignored))));
        add(box(
                "panel reading",
                box(
                        "list",
                        step(
                                !site.name().equals(SiteInfo.DEFAULT.name()),
                                "/admin/identity",
                                tr("Name your site"),
                                tr("Give it a tagline, a logo and a contact, and choose its games.")),
                        step(
                                site.pages().contains("rules"),
                                "/admin/pages",
                                tr("Write its rules"),
                                tr("Newcomers are shown them when they register, with your terms and privacy page.")),
                        step(
                                site.registration() != RegistrationMode.OPEN
                                        || !site.providers().isEmpty(),
                                "/admin/entry",
                                tr("Decide who can join"),
                                tr(
                                        "At first anyone can. You can ask for invitations, and let members sign in through Discord, GitHub or OpenID Connect.")),
                        step(
                                api().signIns().methods().secondFactor() && safety.recoveryCodes() > 0,
                                "/settings",
                                tr("Protect your account"),
                                tr("Make recovery codes, and set up a second factor.")),
                        step(
                                safety.mail(),
                                "/admin/site",
                                tr("Set email up"),
                                tr(
                                        "With PROOFPLAY_SMTP_URL, members can recover their accounts by email. Send yourself a test."))),
                muted(tr("Copy the server's backups to another machine regularly.")),
                site.firstSteps()
                        ? box("row", button(tr("Stop reminding me"), () -> change(Map.of("firstSteps", false))))
                        : new Text("")));
    }

    private static String advice(IgnoredForwarding.Sighting ignored) {
        return ignored.trusted()
                ? tr(
                        "Your proxy at {0} sends no X-Forwarded-For header, so all its visitors share one rate limit. Have it set that header.",
                        ignored.address())
                : tr(
                        "Forwarding headers from {0} are ignored. If that is your proxy, all its visitors share one rate limit: add {1} to PROOFPLAY_TRUSTED_PROXIES, and start the site again.",
                        ignored.address(), ignored.range());
    }

    private static Component step(boolean done, String path, String name, String help) {
        return box(
                "row entry",
                Parts.styled("member", link(path, name)),
                text("badge good", done ? tr("Done") : ""),
                text("muted whole", help));
    }
}

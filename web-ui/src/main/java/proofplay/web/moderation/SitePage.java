package proofplay.web.moderation;

import static proofplay.view.Texts.tr;
import static proofplay.view.Texts.trn;
import static proofplay.web.parts.Parts.attempt;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.panel;
import static proofplay.web.parts.Parts.quiet;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.Objects;
import proofplay.api.wire.Role;
import proofplay.api.wire.moderation.SiteStatus;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.parts.Address;
import proofplay.web.parts.Form;
import proofplay.web.parts.Live;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;

/** The admin dashboard: the state of queues and verifier, roles, and the site's settings. */
@Route(value = "admin/site", layout = Frame.class)
@RolesAllowed("ADMIN")
public class SitePage extends AdminScreen {
    SitePage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        SiteStatus status = api().moderation().status();
        Checkbox hold = new Checkbox(
                tr("Hold new members' levels for review"),
                status.settings().holdNewMembers(),
                change -> attempt(() -> api().moderation().configure(new SiteStatus.Settings(change.getValue()))));
        TextField level = Form.line(tr("Level id"), 20);
        level.setHelperText(tr("Leave it empty for every level."));
        addHead(tr("Site"));
        add(
                new Live<>(
                        status,
                        () -> api().moderation().status(),
                        shown -> shown.waitingJobs() + shown.reverifying() > 0 || !shown.verifierUp(),
                        this::health),
                box(
                        "columns",
                        roles(status),
                        box(
                                "stack",
                                panel(tr("Review"), hold),
                                email(),
                                panel(
                                        tr("Re-verification"),
                                        muted(
                                                tr(
                                                        "Simulates stored levels and runs again. Whatever no longer gets its verdict becomes a case.")),
                                        new Form(
                                                tr("Re-verify"),
                                                () -> {
                                                    api().moderation().reverify(level.getValue());
                                                    Parts.refresh();
                                                    Parts.toast(tr("Started."));
                                                },
                                                level)))));
    }

    private Component health(SiteStatus status) {
        Div failed = panel(tr("Failed jobs"));
        if (status.failedJobs().isEmpty()) {
            failed.add(muted(tr("None.")));
        }
        status.failedJobs()
                .forEach(job -> failed.add(box(
                        "row entry",
                        new Span(job.name() + " " + job.id()),
                        muted(trn("{0} failure", "{0} failures", job.failures())),
                        box(
                                "end",
                                quiet(tr("Retry now"), () -> api().moderation().retry(job))),
                        text("error whole small", Objects.toString(job.error(), "")))));
        return box(
                "stack",
                box(
                        "panel",
                        box(
                                "figures",
                                Parts.figure(
                                        String.valueOf(status.openCases()),
                                        status.oldestCase() == null
                                                ? tr("Open cases")
                                                : tr(
                                                        "Open cases, the oldest from {0}",
                                                        Words.ago(status.oldestCase()))),
                                Parts.figure(String.valueOf(status.openAppeals()), tr("Open appeals")),
                                Parts.figure(String.valueOf(status.waitingJobs()), tr("Jobs waiting")),
                                Parts.figure(String.valueOf(status.reverifying()), tr("Versions to re-verify")),
                                Parts.figure(
                                        status.verifierUp() ? tr("Running") : tr("Not answering"), tr("Verifier")))),
                failed);
    }

    private Component email() {
        TextField to = Form.line(tr("Email address"), 254);
        return panel(
                tr("Email"),
                new Form(
                        tr("Send a test email"),
                        () -> {
                            api().site().sendTestEmail(to.getValue());
                            Parts.toast(tr("The mail server took it."));
                        },
                        to));
    }

    private Component roles(SiteStatus status) {
        TextField name = Form.line(tr("Username"), 32);
        Select<Role> role = Parts.select(tr("Role"), List.of(Role.values()), Role.MODERATOR, Words::of);
        Div staff = box("list");
        status.staff()
                .forEach(each -> staff.add(
                        box("row entry", Parts.member(each.username()), text("badge", Words.of(each.role())))));
        return panel(
                tr("Roles"),
                staff,
                new Form(
                        tr("Set role"),
                        () -> {
                            api().moderation().setRole(name.getValue(), role.getValue());
                            Parts.refresh();
                        },
                        name,
                        role));
    }
}

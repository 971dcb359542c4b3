package proofplay.web.moderation;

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
                "Hold new members' levels for review",
                status.settings().holdNewMembers(),
                change -> attempt(() -> api().moderation().configure(new SiteStatus.Settings(change.getValue()))));
        TextField level = Form.line("Level id", 20);
        level.setHelperText("Leave it empty for every level.");
        addHead("Site");
        add(
                new Live<>(status, () -> api().moderation().status(), this::health),
                box(
                        "columns",
                        roles(status),
                        box(
                                "stack",
                                panel("Review", hold),
                                panel(
                                        "Re-verification",
                                        muted(
                                                "Simulates stored levels and runs again. Whatever no longer gets its verdict becomes a case."),
                                        new Form(
                                                "Re-verify",
                                                () -> {
                                                    api().moderation().reverify(level.getValue());
                                                    Parts.toast("Started.");
                                                },
                                                level)))));
    }

    private Component health(SiteStatus status) {
        Div failed = panel("Failed jobs");
        if (status.failedJobs().isEmpty()) {
            failed.add(muted("None."));
        }
        status.failedJobs()
                .forEach(job -> failed.add(box(
                        "row entry",
                        new Span(job.name() + " " + job.id()),
                        muted(Words.count(job.failures(), "failure")),
                        box("end", quiet("Retry now", () -> api().moderation().retry(job))),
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
                                                ? "open cases"
                                                : "open cases, the oldest from " + Words.ago(status.oldestCase())),
                                Parts.figure(String.valueOf(status.openAppeals()), "open appeals"),
                                Parts.figure(String.valueOf(status.waitingJobs()), "jobs waiting"),
                                Parts.figure(String.valueOf(status.reverifying()), "versions to re-verify"),
                                Parts.figure(status.verifierUp() ? "Up" : "Down", "verifier"))),
                failed);
    }

    private Component roles(SiteStatus status) {
        TextField name = Form.line("Username", 32);
        Select<Role> role = Parts.select("Role", List.of(Role.values()), Role.MODERATOR, Words::of);
        Div staff = box("list");
        status.staff()
                .forEach(each -> staff.add(
                        box("row entry", Parts.member(each.username()), text("badge", Words.of(each.role())))));
        return panel(
                "Roles",
                staff,
                new Form(
                        "Set role",
                        () -> {
                            api().moderation().setRole(name.getValue(), role.getValue());
                            Parts.refresh();
                        },
                        name,
                        role));
    }
}

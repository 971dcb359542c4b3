package proofplay.web.operator;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.button;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.panel;
import static proofplay.web.parts.Parts.quiet;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import proofplay.api.wire.site.Invitation;
import proofplay.api.wire.site.RegistrationMode;
import proofplay.api.wire.site.SiteInfo;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.parts.Address;
import proofplay.web.parts.Edited;
import proofplay.web.parts.Form;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;

/** Who can join, and how members and staff sign in. */
@Route(value = "admin/entry", layout = Frame.class)
@RolesAllowed("ADMIN")
public class EntryPage extends OperatorScreen {
    EntryPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        SiteInfo site = api().site().info();
        Select<RegistrationMode> mode = Parts.select(
                tr("Who can make an account"),
                List.of(RegistrationMode.values()),
                site.registration(),
                each -> switch (each) {
                    case OPEN -> tr("Anyone");
                    case INVITE -> tr("Those with an invitation");
                    case CLOSED -> tr("Nobody");
                });
        Checkbox staff = new Checkbox(tr("Moderators and admins need a second factor"), site.staffSecondFactor());
        staff.setHelperText(tr("Until they have one, they count as members."));
        Edited<RegistrationMode> editedMode = new Edited<>(mode::getValue);
        Edited<Boolean> editedStaff = new Edited<>(staff::getValue);
        Runnable save = () -> {
            SiteInfo stored = api().site().info();
            change(Map.of(
                    "registration",
                    editedMode.over(stored.registration()),
                    "staffSecondFactor",
                    editedStaff.over(stored.staffSecondFactor())));
        };
        addHead(tr("Joining"));
        add(box(
                "columns",
                box("stack", panel(tr("Registration"), new Form(tr("Save"), save, mode, staff)), invitations()),
                new ProvidersPanel(this, visitor).build()));
    }

    private Component invitations() {
        return panel(
                tr("Invitations"),
                Parts.list("list", api().site().invitations().items(), this::invitation, tr("None.")),
                box("row", button(tr("Invite…"), this::invite)));
    }

    private Component invitation(Invitation invitation) {
        return box(
                "row entry",
                text("member", invitation.note().isEmpty() ? "#" + invitation.id() : invitation.note()),
                muted(tr(
                        "{0} of {1} used, until {2}",
                        invitation.used(), invitation.uses(), Words.day(invitation.expiresAt()))),
                box("end", quiet(tr("Revoke"), () -> saved(() -> api().site().revokeInvitation(invitation.id())))));
    }

    private void invite() {
        TextField note = line(tr("Note"), 200, "", tr("Only admins see it."));
        Select<Integer> uses =
                Parts.select(tr("For how many people"), List.of(1, 5, 10, 25, 100, 1000), 1, String::valueOf);
        Select<Integer> days = Parts.select(tr("For how many days"), List.of(1, 7, 30, 365), 7, String::valueOf);
        Form.ask(
                tr("New invitation"),
                tr("Make the link"),
                () -> {
                    Invitation made = api().site()
                            .invite(new Invitation.Terms(
                                    uses.getValue(),
                                    Instant.now().plus(Duration.ofDays(days.getValue())),
                                    note.getValue()));
                    Parts.refresh();
                    Form.tell(
                            tr("The invitation's link"),
                            muted(tr("Pass it on now: it is not shown again.")),
                            copyable(visitor.publicAddress() + "/register?invitation=" + made.code()));
                },
                note,
                uses,
                days);
    }
}

package proofplay.web.people;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.button;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.panel;
import static proofplay.web.parts.Parts.primary;
import static proofplay.web.parts.Parts.quiet;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import proofplay.api.client.LevelQuery;
import proofplay.api.wire.Role;
import proofplay.api.wire.community.HeldRecord;
import proofplay.api.wire.community.Profile;
import proofplay.api.wire.moderation.Subject;
import proofplay.web.collections.CollectionWords;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.moderation.Reporting;
import proofplay.web.parts.Address;
import proofplay.web.parts.Cards;
import proofplay.web.parts.Form;
import proofplay.web.parts.PagedList;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Preview;
import proofplay.web.parts.Words;

/** A member's levels, records, collections and figures. */
@Route(value = "members/:name", layout = Frame.class)
@AnonymousAllowed
public class ProfilePage extends Screen {
    ProfilePage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        Profile profile = api().community().profile(address.part("name"));
        String name = profile.username();
        describe(new Preview(
                "/members/" + name,
                name,
                profile.bio().isBlank() ? tr("The levels, records and collections of {0}.", name) : profile.bio(),
                null));
        Div head = box("row", heading(name));
        if (name.equals(Words.SYSTEM_ACCOUNT)) {
            head.add(text("badge", tr("System account")));
        }
        if (profile.role() != Role.MEMBER) {
            head.add(text("badge warm", Words.of(profile.role())));
        }
        if (visitor.is(name)) {
            head.add(link("/settings", tr("Edit your profile")));
        } else if (visitor.me().isEmpty()) {
            head.add(link(Parts.signIn("members/" + name), tr("Sign in to follow")));
        } else if (profile.blocked()) {
            head.add(text("badge bad", tr("Blocked")), button(tr("Unblock"), () -> setBlocked(name, false)));
        } else {
            Runnable change = () -> {
                api().community().follow(name, !profile.followed());
                Parts.refresh();
            };
            head.add(profile.followed() ? button(tr("Unfollow"), change) : primary(tr("Follow"), change));
            head.add(
                    quiet(
                            tr("Block"),
                            () -> Form.ask(
                                    tr("Block {0}?", name),
                                    tr("Block"),
                                    () -> setBlocked(name, true),
                                    muted(
                                            tr(
                                                    "They will not be able to comment on your levels, reply to you or follow you. You get no notices of what they do, and their comments are folded away. They are not told, unless they try.")))));
        }
        head.add(Reporting.buttons(visitor, new Subject(Subject.Kind.ACCOUNT, name), name));
        add(
                box(
                        "panel",
                        head,
                        text("prose", profile.bio()),
                        box(
                                "figures",
                                figure(profile.levels(), tr("Levels")),
                                figure(profile.players(), tr("Plays of them")),
                                figure(profile.beaten(), tr("Levels beaten")),
                                figure(profile.records(), tr("Records")),
                                figure(profile.followers(), tr("Followers")),
                                figure(profile.following(), tr("Following"))),
                        box(
                                "row",
                                muted(tr("Here since {0}", Words.day(profile.createdAt()))),
                                Parts.plainLink("/api/v1/feed.atom?author=" + name, tr("Atom feed of their levels")))),
                new H2(tr("Levels")),
                Cards.gallery(visitor, address, LevelQuery.ALL.author(name).limit(8), tr("No levels yet.")),
                box(
                        "columns",
                        panel(
                                tr("Records"),
                                new PagedList<>(
                                        address,
                                        "records",
                                        "list",
                                        cursor -> api().community().records(name, cursor),
                                        ProfilePage::held,
                                        tr("No records yet."))),
                        panel(
                                tr("Collections"),
                                Parts.list(
                                        "list",
                                        api().collections().of(name).items(),
                                        CollectionWords::entry,
                                        tr("No shared collections.")))));
    }

    private void setBlocked(String name, boolean blocked) {
        api().community().block(name, blocked);
        Parts.refresh();
    }

    private static Component held(HeldRecord held) {
        return box(
                "row entry",
                Parts.level(held.level()),
                Parts.styled("end", link("/runs/" + held.run(), Words.of(held.metric()) + " " + held.value())));
    }

    private static Component figure(long value, String label) {
        return Parts.figure(String.valueOf(value), label);
    }
}

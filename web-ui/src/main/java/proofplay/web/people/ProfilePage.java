package proofplay.web.people;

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
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.frame.Screen;
import proofplay.web.moderation.Reporting;
import proofplay.web.parts.Cards;
import proofplay.web.parts.Form;
import proofplay.web.parts.PagedList;
import proofplay.web.parts.Parts;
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
        Div head = box("row", heading(name));
        if (name.equals("proofplay")) {
            head.add(text("badge", "System account"));
        }
        if (profile.role() != Role.MEMBER) {
            head.add(text("badge warm", Words.of(profile.role())));
        }
        if (visitor.is(name)) {
            head.add(link("/settings", "Edit your profile"));
        } else if (visitor.me().isEmpty()) {
            head.add(link(Parts.signIn("members/" + name), "Sign in to follow"));
        } else if (profile.blocked()) {
            head.add(text("badge bad", "Blocked"), button("Unblock", () -> setBlocked(name, false)));
        } else {
            Runnable change = () -> {
                api().community().follow(name, !profile.followed());
                Parts.refresh();
            };
            head.add(profile.followed() ? button("Unfollow", change) : primary("Follow", change));
            head.add(
                    quiet(
                            "Block",
                            () -> Form.ask(
                                    "Block " + name + "?",
                                    "Block",
                                    () -> setBlocked(name, true),
                                    muted(
                                            "They will not be able to comment on your levels, reply to you or follow you. You get no notices of what they do, and their comments are folded away. They are not told, unless they try."))));
        }
        head.add(Reporting.buttons(visitor, new Subject(Subject.Kind.ACCOUNT, name), name));
        add(
                box(
                        "panel",
                        head,
                        text("prose", profile.bio()),
                        box(
                                "figures",
                                figure(profile.levels(), "levels"),
                                figure(profile.players(), "plays of them"),
                                figure(profile.beaten(), "levels beaten"),
                                figure(profile.records(), "records"),
                                figure(profile.followers(), "followers"),
                                figure(profile.following(), "following")),
                        box(
                                "row",
                                muted("Here since " + Words.day(profile.createdAt())),
                                Parts.plainLink("/api/v1/feed.atom?author=" + name, "Atom feed of their levels"))),
                new H2("Levels"),
                Cards.gallery(visitor, LevelQuery.ALL.author(name).limit(8), "No levels yet."),
                box(
                        "columns",
                        panel(
                                "Records",
                                new PagedList<>(
                                        "list",
                                        cursor -> api().community().records(name, cursor),
                                        ProfilePage::held,
                                        "No records yet.")),
                        panel(
                                "Collections",
                                new PagedList<>(
                                        "list",
                                        cursor -> api().collections().of(name),
                                        CollectionsPage::entry,
                                        "No shared collections."))));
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

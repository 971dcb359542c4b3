package proofplay.player;

import static proofplay.player.backend.Dom.box;
import static proofplay.player.backend.Dom.button;
import static proofplay.player.backend.Dom.text;
import static proofplay.view.Texts.tr;

import java.util.List;
import java.util.Optional;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLSelectElement;
import proofplay.player.backend.Dom;
import proofplay.rules.LevelInfo;
import proofplay.view.editor.Details;
import proofplay.view.editor.Publication;

/** The form that publishes a draft. */
final class PublishCard {
    private final Panel panel;
    private final Publication publication;
    private final HTMLElement title;
    private final HTMLElement description;
    private final HTMLElement tags;
    private final HTMLElement changelog;
    private final HTMLElement audience;
    private final HTMLElement licence;
    private final HTMLElement status = text("p", "", "").withAttr("role", "status");
    private final HTMLElement publish = button(tr("Publish"), this::send);
    private final HTMLElement cancel = button(tr("Cancel"), this::cancel);

    PublishCard(Panel panel, Publication publication) {
        this.panel = panel;
        this.publication = publication;
        Details details = publication.details();
        title = Fields.line(details.title(), LevelInfo.MAX_TITLE);
        description = Fields.line(details.description(), LevelInfo.MAX_DESCRIPTION);
        tags = Fields.line(details.tagsAsText(), Details.LONGEST_TAGS);
        changelog = Fields.line(publication.changelog(), Publication.LONGEST_CHANGELOG);
        audience = Fields.select(Publication.AUDIENCES, publication.audience());
        licence = Fields.select(Publication.LICENCES, publication.licence());
    }

    void open() {
        HTMLElement leaderboards = text("p", "pp-note", "").withAttr("role", "status");
        publication.tellOfLeaderboards(words -> Dom.say(leaderboards, words));
        HTMLElement form = Fields.form(
                this::send,
                Fields.labelled(tr("Title"), title),
                Fields.labelled(tr("Description"), description),
                Fields.labelled(tr("Tags, separated by commas"), tags),
                publication.isNewVersion()
                        ? Fields.labelled(tr("What changed"), changelog)
                        : box(
                                "div",
                                "pp-pair",
                                Fields.labelled(tr("Who sees it"), audience),
                                Fields.labelled(tr("Licence"), licence)),
                text("p", "", publication.proofNote()),
                leaderboards,
                status,
                box("div", "pp-actions", publish, cancel));
        form.addEventListener("input", event -> keep());
        // A gamepad fills fields in by script, which fires no input event.
        form.addEventListener("focusout", event -> keepQuietly());
        form.addEventListener("click", event -> keepQuietly());
        panel.open(Panel.Kind.MENU, publication.heading(), this::cancel, List.of(form));
    }

    private void send() {
        if (publication.isSending()) {
            return;
        }
        say(tr("The server is proving your level…"), "");
        publication.send(
                typed(),
                chosen(Publication.AUDIENCES, audience),
                chosen(Publication.LICENCES, licence),
                Dom.value(changelog),
                published -> Window.current()
                        .getLocation()
                        .replace(published.proved() ? "/levels/" + published.id() : "/publish"),
                why -> {
                    say(why, "pp-fault");
                    showProgress();
                    Dom.focus(publish);
                });
        showProgress();
    }

    private void showProgress() {
        for (HTMLElement control : List.of(title, description, tags, changelog, audience, licence, publish, cancel)) {
            Dom.toggle(control, "disabled", publication.isSending());
        }
    }

    private void cancel() {
        if (!publication.isSending() && keep()) {
            panel.close();
        }
    }

    /** Says whether all of it could be kept, and shows why not. */
    private boolean keep() {
        Optional<String> fault = keepQuietly();
        say(fault.orElse(""), "pp-fault");
        return fault.isEmpty();
    }

    private Optional<String> keepQuietly() {
        return publication.keep(
                typed(),
                chosen(Publication.AUDIENCES, audience),
                chosen(Publication.LICENCES, licence),
                Dom.value(changelog));
    }

    private Details typed() {
        return publication.details().typed(Dom.value(title), Dom.value(description), Dom.value(tags));
    }

    private void say(String words, String style) {
        status.setClassName(style);
        Dom.say(status, words);
    }

    private static Publication.Option chosen(List<Publication.Option> options, HTMLElement select) {
        return options.get(((HTMLSelectElement) select).getSelectedIndex());
    }
}

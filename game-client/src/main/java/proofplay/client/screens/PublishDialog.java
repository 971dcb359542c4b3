package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import java.util.List;
import java.util.Optional;
import proofplay.client.ui.Button;
import proofplay.client.ui.Choice;
import proofplay.client.ui.Dialog;
import proofplay.client.ui.Field;
import proofplay.client.ui.Text;
import proofplay.rules.LevelInfo;
import proofplay.view.Palette;
import proofplay.view.editor.Details;
import proofplay.view.editor.Publication;

/** The form that publishes a draft. */
final class PublishDialog extends Dialog {
    private final Shell shell;
    private final Publication publication;
    private final Field name;
    private final Field description;
    private final Field tags;
    private final Field changelog;
    private final Text status = new Text("", 16, Palette.ALARM).centered().lines(4);
    private final Button publish = new Button(tr("Publish"), this::send).primary();
    private final Button cancel = new Button(tr("Cancel"), this::back);
    private Publication.Option audience;
    private Publication.Option licence;

    PublishDialog(Shell shell, Publication publication) {
        super(shell.ui, publication.heading(), 760);
        this.shell = shell;
        this.publication = publication;
        Details details = publication.details();
        audience = publication.audience();
        licence = publication.licence();
        name = new Field(ui, tr("Title"), details.title()).limit(LevelInfo.MAX_TITLE);
        description = new Field(ui, tr("Description"), details.description()).limit(LevelInfo.MAX_DESCRIPTION);
        tags = new Field(ui, tr("Tags, separated by commas"), details.tagsAsText()).limit(Details.LONGEST_TAGS);
        changelog = new Field(ui, tr("What changed"), publication.changelog()).limit(Publication.LONGEST_CHANGELOG);
        List.of(name, description, tags, changelog).forEach(field -> field.onChange(this::keep));
        name.priority(2);
        line(name.onEnter(() -> ui.focus(description)));
        line(description.onEnter(() -> ui.focus(tags)));
        line(tags.onEnter(() -> ui.focus(publication.isNewVersion() ? changelog : publish)));
        if (publication.isNewVersion()) {
            line(changelog.onEnter(() -> ui.focus(publish)));
        } else {
            line(new Choice<>(tr("Who sees it"), Publication.AUDIENCES, audience, Publication.Option::label, chosen -> {
                audience = chosen;
                keep();
            }));
            line(new Choice<>(tr("Licence"), Publication.LICENCES, licence, Publication.Option::label, chosen -> {
                licence = chosen;
                keep();
            }));
        }
        say(publication.proofNote());
        Text leaderboards = new Text("", 16, Palette.AMBER).centered().lines(3);
        publication.tellOfLeaderboards(leaderboards::set);
        line(leaderboards);
        line(status);
        buttons(publish, cancel);
    }

    @Override
    protected void back() {
        if (!publication.isSending() && keep()) {
            close();
        }
    }

    /** Says whether all of it could be kept, and shows why not. */
    private boolean keep() {
        Optional<String> fault = publication.keep(typed(), audience, licence, changelog.text());
        if (!publication.isSending()) {
            status.set(fault.orElse(""), Palette.ALARM);
        }
        return fault.isEmpty();
    }

    private void showProgress() {
        publish.onlyIf(!publication.isSending());
        cancel.onlyIf(!publication.isSending());
    }

    private void send() {
        if (publication.isSending()) {
            return;
        }
        status.set(tr("The server is proving your level…"), Palette.MUTED);
        publication.send(
                typed(),
                audience,
                licence,
                changelog.text(),
                published -> {
                    ui.toast(
                            published.proved()
                                    ? tr("Your level is published.")
                                    : tr(
                                            "The server has your level, and is looking for a solution. Your inbox on the site will have the verdict."));
                    shell.replace(published.proved() ? new Place.Details(published.id(), false) : new Place.Drafts());
                },
                why -> {
                    status.set(why, Palette.ALARM);
                    showProgress();
                    ui.focus(publish);
                });
        showProgress();
    }

    private Details typed() {
        return publication.details().typed(name.text(), description.text(), tags.text());
    }
}

package proofplay.view.editor;

import static proofplay.view.Texts.mark;
import static proofplay.view.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import proofplay.rules.Level;
import proofplay.view.drafts.Autosave;
import proofplay.view.drafts.Server;
import proofplay.view.menu.Figures;

/** The form that publishes a draft, as a new level or as a new version. */
public final class Publication {
    public static final int LONGEST_CHANGELOG = 1000;

    /** One of a setting's values: the API's word, and English words for people. */
    public record Option(String word, String english) {
        public String label() {
            return tr(english);
        }
    }

    public static final List<Option> AUDIENCES = List.of(
            new Option("public", mark("Public: everyone")),
            new Option("unlisted", mark("Unlisted: those with the link")),
            new Option("draft", mark("Draft: only you")));

    public static final List<Option> LICENCES = List.of(
            new Option("all-rights-reserved", mark("All rights reserved: no remixes")),
            new Option("cc-by", mark("CC BY 4.0: remix with credit")),
            new Option("cc-by-sa", mark("CC BY-SA 4.0: remix, share alike")),
            new Option("cc0", mark("CC0 1.0: free for any use")));

    private final Document document;
    private final Check check;
    private final Autosave autosave;
    private final Server server;
    private boolean sending;

    Publication(Document document, Check check, Autosave autosave, Server server) {
        this.document = document;
        this.check = check;
        this.autosave = autosave;
        this.server = server;
    }

    /** Then the form asks what changed, in place of the audience and the licence. */
    public boolean isNewVersion() {
        return !autosave.draft().updates().isEmpty();
    }

    public String heading() {
        return isNewVersion() ? tr("Publish a new version") : tr("Publish this level");
    }

    public Details details() {
        return document.work().details();
    }

    /** A remix starts with the one licence that every source allows. */
    public Option licence() {
        return LICENCES.get(autosave.draft().remixOf().isEmpty() ? 0 : 2);
    }

    /** What will prove the level. */
    public String proofNote() {
        return switch (check.proof()) {
            case WINS ->
                tr("Your win proves it: {0}.", Figures.of(document.work().game(), check.metrics()));
            case UNCHECKED -> tr("The server will check that your last win still holds.");
            case NONE, FAILS -> tr("You have not won this level as it is now, so the server will look for a solution.");
        };
    }

    /** Says what becomes of the leaderboards, and then calls again once that is known. It says nothing for a new level. */
    public void tellOfLeaderboards(Consumer<String> note) {
        if (isNewVersion()) {
            note.accept(tr("Comparing with the earlier versions…"));
            check.level()
                    .ifPresent(level -> server.sharedBoard(
                            autosave.draft().updates(),
                            level,
                            version -> note.accept(
                                    version == 0
                                            ? tr(
                                                    "The board has changed, so this version starts new, empty leaderboards. The old ones stay with their versions.")
                                            : tr(
                                                    "The board is that of version {0}, so its leaderboards carry on.",
                                                    version)),
                            (status, why) -> note.accept(
                                    tr("If the board has changed, this version starts new, empty leaderboards."))));
        }
    }

    /** Keeps the form's words in the draft, as when the form is closed. Gives the reason if they cannot be kept. */
    public Optional<String> keep(Details typed) {
        return document.describe(typed);
    }

    /** The draft is deleted once the level is proved, before {@code done}. */
    public void send(
            Details typed,
            Option audience,
            Option licence,
            String changelog,
            Consumer<Server.Published> done,
            Consumer<String> failed) {
        if (sending) {
            return;
        }
        String fault = keep(typed).orElse(typed.title().isEmpty() ? tr("Give the level a title.") : "");
        Level level = check.level().orElse(null);
        if (level == null || !fault.isEmpty()) {
            failed.accept(level == null ? tr("Mend the problems first.") : fault);
            return;
        }
        sending = true;
        server.publish(
                new Server.Upload(
                        autosave.draft(), level, check.solution(), audience.word(), licence.word(), changelog),
                published -> {
                    if (published.proved()) {
                        autosave.discard(() -> done.accept(published));
                    } else {
                        autosave.flush(() -> done.accept(published));
                    }
                },
                (status, why) -> {
                    sending = false;
                    failed.accept(why);
                });
    }
}

package proofplay.view.editor;

import static proofplay.view.Texts.mark;
import static proofplay.view.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import proofplay.rules.Level;
import proofplay.rules.Solution;
import proofplay.view.drafts.Autosave;
import proofplay.view.drafts.Contents;
import proofplay.view.drafts.Origin;
import proofplay.view.drafts.PublishOptions;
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

    /** Of the level that the draft updates: the details that the draft began with, and those that the level has now, in the version {@code newest}. */
    private Details base = Details.NONE;

    private Details present = Details.NONE;
    private int newest;

    Publication(Document document, Check check, Autosave autosave, Server server) {
        this.document = document;
        this.check = check;
        this.autosave = autosave;
        this.server = server;
    }

    /** Runs {@code then} once it is known which details the level has been given since the draft began, or that this cannot be learnt. */
    void prepare(Runnable then) {
        Origin origin = autosave.draft().origin();
        if (!isNewVersion()) {
            then.run();
            return;
        }
        server.details(
                origin.updates(),
                0,
                now -> {
                    if (origin.base() == 0 || origin.base() == now.version()) {
                        newest = now.version();
                        then.run();
                        return;
                    }
                    server.details(
                            origin.updates(),
                            origin.base(),
                            before -> {
                                base = Details.of(before);
                                present = Details.of(now);
                                newest = now.version();
                                then.run();
                            },
                            (status, why) -> then.run());
                },
                (status, why) -> {
                    if (status == 404) {
                        autosave.detach();
                    }
                    then.run();
                });
    }

    /** Then the form asks what changed, in place of the audience and the licence. */
    public boolean isNewVersion() {
        return !autosave.draft().origin().updates().isEmpty();
    }

    public String heading() {
        return isNewVersion() ? tr("Publish a new version") : tr("Publish this level");
    }

    /** Those that the draft has not changed are as the level has them now. */
    public Details details() {
        return document.work().details().merged(base, present);
    }

    public Option audience() {
        return chosen(AUDIENCES, document.options().visibility(), usualAudience());
    }

    public Option licence() {
        return chosen(LICENCES, document.options().licence(), usualLicence());
    }

    public String changelog() {
        return document.options().changelog();
    }

    /** From {@link #send} until it fails. An upload cannot be called back, so the form must not offer to cancel then. */
    public boolean isSending() {
        return sending;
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
                            autosave.draft().origin().updates(),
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

    /** Keeps what the form holds in the draft, and is called at each change of it. Gives the reason if one of the details cannot be kept. */
    public Optional<String> keep(Details typed, Option audience, Option licence, String changelog) {
        Details shown = details();
        document.typeDetails(typed.validOr(shown).merged(shown, document.work().details()));
        document.setOptions(new PublishOptions(
                audience.equals(usualAudience()) ? "" : audience.word(),
                licence.equals(usualLicence()) ? "" : licence.word(),
                changelog));
        return typed.fault();
    }

    /** A second call does nothing unless the first has failed. The draft is deleted once the level is proved, before {@code done}. */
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
        String fault = keep(typed, audience, licence, changelog)
                .orElse(typed.title().isEmpty() ? tr("Give the level a title.") : "");
        if (!fault.isEmpty()) {
            failed.accept(fault);
            return;
        }
        document.typeDetails(typed);
        base = present;
        Level level = check.level().orElse(null);
        if (level == null) {
            failed.accept(tr("Mend the problems first."));
            return;
        }
        sending = true;
        Consumer<String> stop = why -> {
            sending = false;
            failed.accept(why);
        };
        Solution solution = check.solution();
        Contents contents = autosave.contents();
        PublishOptions options = new PublishOptions(audience.word(), licence.word(), changelog);
        // The server knows another try at the same level by its draft, so that must be saved first.
        autosave.flush(() -> autosave.obstacle()
                .ifPresentOrElse(
                        stop,
                        () -> server.publish(
                                new Server.Upload(
                                        autosave.draft(),
                                        level,
                                        solution,
                                        options,
                                        newest == 0 ? autosave.draft().origin().base() : newest),
                                published -> {
                                    if (published.proved()) {
                                        autosave.published(contents, published, () -> done.accept(published));
                                    } else {
                                        autosave.flush(() -> done.accept(published));
                                    }
                                },
                                (status, why) -> stop.accept(why))));
    }

    private static Option usualAudience() {
        return AUDIENCES.get(0);
    }

    /** A remix starts with the one licence that every source allows. */
    private Option usualLicence() {
        return LICENCES.get(autosave.draft().origin().remixOf().isEmpty() ? 0 : 2);
    }

    private static Option chosen(List<Option> options, String word, Option usual) {
        return options.stream()
                .filter(option -> option.word().equals(word))
                .findFirst()
                .orElse(usual);
    }
}

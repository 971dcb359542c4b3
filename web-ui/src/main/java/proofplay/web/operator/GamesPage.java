package proofplay.web.operator;

import static proofplay.view.Texts.tr;
import static proofplay.view.Texts.trn;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.button;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.panel;
import static proofplay.web.parts.Parts.quiet;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import proofplay.api.client.ApiException;
import proofplay.api.wire.games.GameInfo;
import proofplay.api.wire.games.GameStatus;
import proofplay.api.wire.games.PackageInfo;
import proofplay.web.edge.Visitor;
import proofplay.web.frame.Frame;
import proofplay.web.parts.Address;
import proofplay.web.parts.Form;
import proofplay.web.parts.PagedList;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Uploads;

/** The games that were installed from packages, with their upgrades. */
@Route(value = "admin/games", layout = Frame.class)
@RolesAllowed("ADMIN")
public class GamesPage extends OperatorScreen {
    private volatile byte[] uploaded = new byte[0];

    GamesPage(Visitor visitor) {
        super(visitor);
    }

    @Override
    protected void show(Address address) {
        addHead(tr("Games"));
        PagedList<GameStatus> games = new PagedList<>(
                        "stack",
                        cursor -> api().games().installed(),
                        this::game,
                        tr("This site has only the built-in games."))
                .live()
                .await(status -> status.upgrade() != null
                        && Set.of(GameStatus.UpgradeState.TRYING, GameStatus.UpgradeState.MOVING)
                                .contains(status.upgrade().state()));
        add(box("columns wide-left", games, box("stack", installer(), allowance())));
    }

    private Component installer() {
        String limits = tr(
                "A .game file of up to 8 MiB. If the site has that game already, you first see what the new package would change.");
        Upload upload = new Upload(event -> {
            try (InputStream stream = event.getInputStream()) {
                uploaded = stream.readNBytes(PackageInfo.MAX_BYTES + 1);
            }
        });
        Uploads.translate(upload);
        upload.setUploadButton(new Button(tr("Choose a package…")));
        upload.setMaxFiles(1);
        upload.setMaxFileSize(PackageInfo.MAX_BYTES);
        upload.addFileRejectedListener(event -> Parts.toast(limits));
        Span fault = Parts.alert();
        upload.addAllFinishedListener(event -> {
            byte[] file = uploaded;
            uploaded = new byte[0];
            upload.clearFileList();
            try {
                saved(() -> api().games().install(file));
            } catch (ApiException e) {
                fault.setText(Parts.explain(e));
            }
        });
        return panel(tr("Install or upgrade a game"), muted(limits), upload, fault);
    }

    private Component allowance() {
        TextField member =
                line(tr("Username"), 32, "", tr("A member may upload 60 levels an hour, so a large import is slow."));
        Select<Integer> hours = Parts.select(
                tr("For how long"),
                List.of(1, 24, 168, 0),
                24,
                count -> count == 0 ? tr("End it now") : trn("{0} hour", "{0} hours", count));
        return panel(
                tr("Allow an import"),
                new Form(
                        tr("Lift the limits"),
                        () -> saved(() ->
                                api().games().allowImport(member.getValue().strip(), hours.getValue())),
                        member,
                        hours));
    }

    private Component game(GameStatus status) {
        GameInfo game = status.game();
        PackageInfo rules = Objects.requireNonNull(game.rules());
        Div panel = panel(
                game.name(),
                muted(rules.describe().manifest().tagline()),
                box(
                        "row",
                        text(
                                game.enabled() ? "badge good" : "badge warm",
                                game.enabled() ? tr("Turned on") : tr("Turned off")),
                        muted(version(rules)),
                        link("/levels?game=" + game.id(), tr("Levels")),
                        box(
                                "end",
                                button(
                                        game.enabled() ? tr("Turn off") : tr("Turn on"),
                                        () -> saved(() -> api().games().setEnabled(game.id(), !game.enabled()))))));
        status.warnings().forEach(warning -> panel.add(text("notice", warning)));
        if (status.upgrade() != null) {
            panel.add(upgrade(game.id(), status.upgrade()));
        }
        return panel;
    }

    private Component upgrade(String game, GameStatus.Upgrade upgrade) {
        String words = switch (upgrade.state()) {
            case TRYING -> tr("The stored levels and runs are being replayed on it.");
            case READY ->
                upgrade.changes() == 0
                        ? tr("It changes no verdict.")
                        : tr("These verdicts would change. Their levels will stay with the rules that proved them.");
            case MOVING -> tr("It is in effect. The stored levels are being moved to it.");
            case DONE ->
                upgrade.changes() == 0
                        ? tr("It is in effect.")
                        : tr("It is in effect. These levels stay with the rules that proved them.");
        };
        Div section = box(
                "stack tight",
                new H3(tr("Upgrade to {0}", version(upgrade.rules()))),
                new Span(words),
                muted(tr(
                        "Boards replayed: {0}. Runs: {1}. Changed verdicts: {2}.",
                        upgrade.boards(), upgrade.runs(), upgrade.changes())));
        if (upgrade.changes() > 0) {
            section.add(new PagedList<>("list", cursor -> api().games().changes(game, cursor), GamesPage::change, ""));
        }
        Div actions = box("row");
        if (upgrade.state() == GameStatus.UpgradeState.READY) {
            actions.add(Parts.primary(
                    tr("Upgrade"),
                    () -> saved(() ->
                            api().games().confirmUpgrade(game, upgrade.rules().hash()))));
        }
        if (upgrade.state().compareTo(GameStatus.UpgradeState.READY) <= 0) {
            actions.add(quiet(tr("Discard"), () -> saved(() -> api().games().discardUpgrade(game))));
        }
        section.add(actions);
        return section;
    }

    private static Component change(GameStatus.ChangedVerdict change) {
        return box(
                "row entry",
                link("/levels/" + change.level() + "?version=" + change.version(), change.title()),
                change.run() == null
                        ? muted(tr("Its proof"))
                        : link("/runs/" + change.run(), tr("Run {0}", change.run())),
                text("whole small", change.before() + " → " + change.after()));
    }

    private static String version(PackageInfo rules) {
        return (rules.describe().manifest().version() + " (" + rules.hash().substring(0, 8) + ")").strip();
    }
}

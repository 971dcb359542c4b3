package proofplay.client.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static proofplay.view.Texts.tr;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proofplay.api.client.ApiException;
import proofplay.api.client.ProofplayClient;
import proofplay.api.client.SavedSignIns;
import proofplay.api.files.GameFiles;
import proofplay.api.wire.IssuedToken;
import proofplay.api.wire.games.GameInfo;
import proofplay.api.wire.games.PackageInfo;
import proofplay.rules.Fingerprint;
import proofplay.rules.GameRegistry;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.view.menu.OutboxPolicy;
import proofplay.view.saves.HintMarks;

/** One server, with the sign-in, downloads and outbox that belong to it and to no other. Any thread may use it. */
public final class Site {
    private final ProofplayClient visitor;
    private final SavedSignIns signIns;
    private final SaveFiles files;
    private final Downloads downloads;
    private final ArtCache art;
    private final Outbox outbox;
    private final LocalDrafts drafts;
    private final KnownIdentity identity;
    private final GameLibrary games;
    private final HintMarks hints;

    public Site(ProofplayClient server, Folders folders, SaveFiles files) {
        this.files = files;
        visitor = server.withToken(null).withHeaders(Map.of("User-Agent", "Proofplay desktop client"));
        String name = Fingerprint.sha256(address().toString()).substring(0, 24);
        signIns = new SavedSignIns(folders.settings().resolve("sign-ins"));
        downloads = new Downloads(folders.cache().resolve("levels").resolve(name), files, this::member);
        art = new ArtCache(folders.cache().resolve("art").resolve(name), files);
        outbox = new Outbox(folders.data().resolve("outbox").resolve(name), files);
        drafts = new LocalDrafts(folders.data().resolve("drafts").resolve(name), files);
        identity = new KnownIdentity(folders.cache().resolve("sites").resolve(name + ".json"), files);
        games = new GameLibrary(
                folders.cache().resolve("games").resolve(name),
                folders.settings().resolve("allowed-games").resolve(name + ".json"),
                files);
        hints = new HintMarks(new FolderStore(folders.data().resolve("hints"), files));
    }

    public URI address() {
        return visitor.server();
    }

    /** The server, called as whoever is signed in. */
    public ProofplayClient api() {
        return as(token());
    }

    public Optional<String> player() {
        return Optional.ofNullable(token()).map(IssuedToken::username);
    }

    /** The player's name; empty for a visitor. */
    public String member() {
        return player().orElse("");
    }

    /** They are the same for every server, since a campaign's boards are. */
    public HintMarks hints() {
        return hints;
    }

    public Downloads downloads() {
        return downloads;
    }

    public ArtCache art() {
        return art;
    }

    public LocalDrafts drafts() {
        return drafts;
    }

    public KnownIdentity identity() {
        return identity;
    }

    public Outbox outbox() {
        return outbox;
    }

    public GameLibrary games() {
        return games;
    }

    /** Reads a download by the rules that proved it. It blocks, and may throw {@link GameLibrary.NotAllowed}. */
    public Level level(Download download) throws IOException {
        return download.level(
                download.rules().isEmpty()
                        ? GameRegistry.BUILT_IN
                        : games.open(
                                        api(),
                                        GameFiles.outsideGame(download.file().getBytes(UTF_8))
                                                .orElse(""),
                                        download.rules())
                                .games());
    }

    /** The built-in games, and the one with this id as the server has it now, or had when it last answered. It blocks, and may throw {@link GameLibrary.NotAllowed}. */
    public GameRegistry newest(String game) throws IOException {
        if (game.isEmpty() || Games.find(game).isPresent()) {
            return GameRegistry.BUILT_IN;
        }
        try {
            identity.refresh(api());
        } catch (ApiException.Unreachable e) {
            if (identity.info().outsideGame(game).isEmpty()) {
                throw e;
            }
        }
        PackageInfo rules =
                identity.info().outsideGame(game).map(GameInfo::rules).orElse(null);
        return rules == null
                ? GameRegistry.BUILT_IN
                : games.open(api(), game, rules.hash()).games();
    }

    public void signIn(IssuedToken issued) throws IOException {
        signIns.save(address(), issued);
        claim(issued.username());
    }

    /** Forgets the token here first, so that signing out works offline too. */
    public void signOut() throws IOException {
        ProofplayClient member = api();
        forget();
        member.signOut();
    }

    /** Sends what waits in the outbox for whoever is signed in, and returns what went. */
    public List<OutboxPolicy.Item> send() throws IOException {
        IssuedToken sender = token();
        if (sender == null) {
            return List.of();
        }
        claim(sender.username());
        try {
            return outbox.send(as(sender), sender.username());
        } catch (ApiException.Refused e) {
            if (!endedBy(e)) {
                throw e;
            }
            return List.of();
        }
    }

    /** Signs out, with a notice, if a failure says that the server no longer honours the token. */
    public boolean endedBy(Exception failure) throws IOException {
        boolean ended = isUnauthorized(failure) && isTokenRefused();
        if (ended) {
            forget();
            files.notices().accept(tr("Your sign-in has ended. Sign in again to send your runs."));
        }
        return ended;
    }

    /** The failure may have been that of an earlier token, which must not end the sign-in that has followed it. */
    private boolean isTokenRefused() {
        IssuedToken present = token();
        if (present == null) {
            return false;
        }
        try {
            as(present).me();
            return false;
        } catch (ApiException e) {
            return isUnauthorized(e);
        }
    }

    private static boolean isUnauthorized(Exception failure) {
        return failure instanceof ApiException.Refused refused && refused.status() == 401;
    }

    /** What visitors have left here goes to a member who is signed in. */
    private void claim(String member) throws IOException {
        hints.claim(member);
        outbox.claim(member);
    }

    /** Read at each use, since the command line and other windows sign in and out too. */
    private @Nullable IssuedToken token() {
        return signIns.find(address()).orElse(null);
    }

    private void forget() throws IOException {
        signIns.forget(address());
    }

    private ProofplayClient as(@Nullable IssuedToken holder) {
        return visitor.withToken(holder == null ? null : holder.token());
    }
}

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
    private volatile @Nullable IssuedToken token;

    public Site(ProofplayClient server, Folders folders, SaveFiles files) {
        this.files = files;
        visitor = server.withToken(null).withHeaders(Map.of("User-Agent", "Proofplay desktop client"));
        String name = Fingerprint.sha256(address().toString()).substring(0, 24);
        signIns = new SavedSignIns(folders.settings().resolve("sign-ins"));
        downloads = new Downloads(folders.cache().resolve("levels").resolve(name), files);
        art = new ArtCache(folders.cache().resolve("art").resolve(name), files);
        outbox = new Outbox(folders.data().resolve("outbox").resolve(name), files);
        drafts = new LocalDrafts(folders.data().resolve("drafts").resolve(name), files);
        identity = new KnownIdentity(folders.cache().resolve("sites").resolve(name + ".json"), files);
        games = new GameLibrary(
                folders.cache().resolve("games").resolve(name),
                folders.settings().resolve("allowed-games").resolve(name + ".json"),
                files);
        token = signIns.find(address()).orElse(null);
    }

    public URI address() {
        return visitor.server();
    }

    /** The server, called as whoever is signed in. */
    public ProofplayClient api() {
        return as(token);
    }

    public Optional<String> player() {
        return Optional.ofNullable(token).map(IssuedToken::username);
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
        token = issued;
    }

    /** Forgets the token here first, so that signing out works offline too. */
    public void signOut() throws IOException {
        ProofplayClient member = api();
        forget();
        member.signOut();
    }

    /** Sends what waits in the outbox for whoever is signed in, and returns what went. */
    public List<OutboxPolicy.Item> send() throws IOException {
        IssuedToken sender = token;
        try {
            return sender == null ? List.of() : outbox.send(as(sender), sender.username());
        } catch (ApiException.Refused e) {
            if (!endedBy(e)) {
                throw e;
            }
            return List.of();
        }
    }

    /** Signs out, with a notice, if a failure says that the server no longer honours the token. */
    public boolean endedBy(Exception failure) throws IOException {
        boolean ended = token != null && failure instanceof ApiException.Refused refused && refused.status() == 401;
        if (ended) {
            forget();
            files.notices().accept(tr("Your sign-in has ended. Sign in again to send your runs."));
        }
        return ended;
    }

    private void forget() throws IOException {
        token = null;
        signIns.forget(address());
    }

    private ProofplayClient as(@Nullable IssuedToken holder) {
        return visitor.withToken(holder == null ? null : holder.token());
    }
}

package proofplay.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static proofplay.testing.Calls.all;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.community.LevelCollection;
import proofplay.api.wire.games.GameStatus;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.api.wire.moderation.Subject;
import proofplay.api.wire.site.Invitation;
import proofplay.api.wire.site.Provider;
import proofplay.api.wire.site.Webhook;

/** Calls routes and pages by their patterns, such as {@code /levels/{id}}. All that a pattern names belongs to one member, its owner. */
public final class RouteCalls {
    private static final Pattern VARIABLE = Pattern.compile("\\{(\\w+)}");

    private static final String GAME = "guarded";

    public final ProofplayClient owner;
    public final String ownerName;

    /** The level that {@code {id}} stands for. */
    public final String id;

    private final Site site;
    private final ProofplayClient admin;
    private final String run;

    public RouteCalls(Site site) {
        this.site = site;
        owner = site.member();
        ownerName = owner.me().username();
        admin = site.admin();
        id = publish(owner, level("Guarded"));
        run = play(owner, id, SOLUTION).id();
    }

    /** A request with all that it names made, which can be sent more than once. Headers come as names and values in turn. */
    public interface Prepared {
        HttpResponse<String> send(String... headers);
    }

    public HttpResponse<String> send(String method, String path, String body, String token) {
        return prepare(method, path, body, token).send();
    }

    /**
     * The method PAGE gets a page with the cookie, and SEND posts to one. The body FILES is a new level and its solution, LOGO is a picture, and
     * PACKAGE a new game.
     */
    public Prepared prepare(String method, String path, String body, String token) {
        Map<String, String> names = names(path);
        String filled = VARIABLE.matcher(path).replaceAll(name -> Objects.requireNonNull(names.get(name.group(1))));
        byte[] bytes = bytes(body);
        if (method.equals("PAGE") || method.equals("SEND")) {
            return request(
                    method.equals("PAGE") ? "GET" : "POST",
                    site.url() + filled,
                    bytes,
                    "Cookie",
                    "proofplay-token=" + token,
                    "Proofplay-Player",
                    "yes");
        }
        return request(
                method,
                site.url() + "/api/v1" + filled + "?from=1&revision=1&id=" + id
                        + (path.startsWith("/admin") ? "&level=" + id : ""),
                bytes,
                "Authorization",
                "Bearer " + token,
                "Content-Type",
                body.equals("FILES") ? RawHttp.MULTIPART : "application/json");
    }

    private byte[] bytes(String body) {
        return switch (body) {
            case "FILES" ->
                RawHttp.parts(Map.of("level", level("Sent").getBytes(UTF_8), "solution", SOLUTION.getBytes(UTF_8)));
            case "LOGO" -> owner.thumbnail(id, 1);
            case "PACKAGE" -> Walk.file("sent" + Samples.serial());
            default -> body.getBytes(UTF_8);
        };
    }

    private static Prepared request(String method, String url, byte[] body, String... always) {
        return headers -> Calls.raw(
                method,
                url,
                body,
                Stream.concat(Stream.of(always), Stream.of(headers)).toArray(String[]::new));
    }

    /** What each variable in a pattern stands for. */
    public Map<String, String> names(String path) {
        Map<String, String> made = new HashMap<>();
        VARIABLE.matcher(path)
                .results()
                .map(found -> found.group(1))
                .forEach(name -> made.put(name, path.startsWith("/schemas") ? "synapse-level" : make(name, made)));
        return made;
    }

    /** Gives the hash of a package that waits to be confirmed. */
    private String readyUpgrade() {
        while (Walk.upgrade(admin, GAME)
                .filter(upgrade -> upgrade.state().compareTo(GameStatus.UpgradeState.READY) <= 0)
                .isEmpty()) {
            admin.games()
                    .install(Walk.file(
                            Walk.manifest(GAME, false).replace("Do a", "Do " + Samples.serial()),
                            Walk.module(),
                            Map.of()));
        }
        admin.games().setEnabled(GAME, true);
        return Walk.await(admin, GAME, GameStatus.UpgradeState.READY).rules().hash();
    }

    /** What a call may use up is made afresh for each. */
    private String make(String name, Map<String, String> made) {
        Subject guarded = new Subject(Subject.Kind.LEVEL, id);
        Object value = switch (name) {
            case "id" -> id;
            case "spare" -> publish(owner, level("Spare"));
            case "run" -> run;
            case "page" -> {
                admin.site().writePage("about", "About this site");
                yield "about";
            }
            case "invitation" ->
                admin.site().invite(new Invitation.Terms(null, null, null)).id();
            case "provider" -> {
                // Nothing is asked of it until a browser comes back from it.
                admin.site()
                        .setProvider(
                                "chat",
                                new Provider(
                                        null,
                                        Provider.Kind.DISCORD,
                                        null,
                                        site.url() + "/no-provider",
                                        "id",
                                        "secret",
                                        null));
                yield "chat";
            }
            case "webhook" -> {
                admin.site()
                        .webhooks()
                        .items()
                        .forEach(earlier -> admin.site().removeWebhook(Objects.requireNonNull(earlier.id())));
                yield Objects.requireNonNull(admin.site()
                        .addWebhook(new Webhook(
                                null,
                                site.url() + "/no-receiver",
                                Webhook.Format.JSON,
                                List.of(Webhook.Event.TEST),
                                false,
                                null))
                        .id());
            }
            case "game" -> {
                readyUpgrade();
                yield GAME;
            }
            case "rules" -> readyUpgrade();
            case "part" -> "levels-0";
            case "file" -> "icon-192.png";
            case "name" -> ownerName;
            case "comment" -> owner.community().comment(id, "Mine").id();
            case "draft" ->
                owner.authoring().startDraft("Mine", "", "", null, null).id();
            case "token" ->
                site.signIn(ownerName).account().tokens(null).items().getFirst().id();
            case "action" ->
                admin.moderation()
                        .act(Order.of(
                                Measure.WARN, new Subject(Subject.Kind.ACCOUNT, ownerName), "Test " + Samples.serial()))
                        .items()
                        .getFirst()
                        .id();
            case "collection" ->
                owner.collections()
                        .create(new LevelCollection.Edit("Mine", null, null))
                        .id();
            case "item" -> {
                owner.collections().hold(Objects.requireNonNull(made.get("collection")), id, true);
                yield owner.collections()
                        .items(Objects.requireNonNull(made.get("collection")), null)
                        .items()
                        .getFirst()
                        .id();
            }
            case "number" -> {
                admin.moderation().report(Report.of(guarded, ReportReason.DANGEROUS, ""));
                yield all(cursor -> admin.moderation().cases(true, cursor)).stream()
                        .filter(each -> each.subject().equals(guarded))
                        .findFirst()
                        .orElseThrow()
                        .id();
            }
            default -> 1;
        };
        return value.toString();
    }
}

package proofplay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.all;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Calls.refusal;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;
import static proofplay.testing.Samples.upload;

import com.tngtech.archunit.core.domain.properties.HasAnnotations;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import proofplay.api.Json;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.Licence;
import proofplay.api.wire.community.LevelCollection;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.api.wire.moderation.Subject;
import proofplay.testing.Calls;
import proofplay.testing.Samples;

/** Holds every route and page that the product has to its row in access-rules.txt. */
class AccessRulesTest {
    private static final List<String> CALLERS =
            List.of("visitor", "member", "owner", "suspended", "moderator", "admin");
    private static final String ROUTE = "com.vaadin.flow.router.Route";

    private final Platform platform = Platform.shared();
    private final ProofplayClient owner = platform.member();
    private final ProofplayClient admin = platform.admin();
    private final String ownerName = owner.me().username();
    private final String id = publish(owner, level("Guarded"));
    private final String run = play(owner, id, SOLUTION).id();
    private final List<Rule> rules =
            Files.readAllLines(Samples.ROOT.resolve("acceptance/src/test/resources/access-rules.txt")).stream()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(Rule::of)
                    .toList();

    private record Rule(List<String> answers, String method, String path, String body) {
        static Rule of(String line) {
            List<String> words = List.of(line.split(" +", 9));
            return new Rule(words.subList(0, 6), words.get(6), words.get(7), words.size() > 8 ? words.get(8) : "");
        }
    }

    AccessRulesTest() throws IOException {}

    @Test
    void everyRouteAndPageHasAStatedRule() {
        List<String> found = new ArrayList<>();
        Json.MAPPER
                .readTree(Calls.raw("GET", platform.url() + "/api/v1/openapi.json", "")
                        .body())
                .get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, route) -> {
                    assertThat(route.has("x-access")).as(method + " " + path).isTrue();
                    found.add(method.toUpperCase(Locale.ROOT) + " " + path.substring("/api/v1".length()));
                }));
        var site = new ClassFileImporter().importPath(Samples.ROOT.resolve("web-ui/target/classes"));
        site.forEach(type -> type.getMethods()
                .forEach(method -> Map.of("GetMapping", "PAGE ", "PostMapping", "SEND ")
                        .forEach((mapping, word) -> pathIn(method, mapping)
                                .ifPresent(path -> found.add(
                                        word + pathIn(type, "RequestMapping").orElse("") + path)))));
        site.stream()
                .filter(type -> type.isAnnotatedWith(ROUTE))
                .forEach(page -> found.add(
                        "PAGE /" + page.getAnnotationOfType(ROUTE).get("value").orElseThrow()));

        assertThat(found)
                .map(AccessRulesTest::shape)
                .containsExactlyInAnyOrderElementsOf(rules.stream()
                        .map(rule -> shape(rule.method() + " " + rule.path()))
                        .toList());
    }

    @Test
    void everyCallerGetsWhatTheRuleSays() {
        // A moderator, so that the row for the suspended shows that a suspension takes a role's rights away too.
        String suspended = platform.moderator().me().username();
        admin.moderation()
                .act(new Order(
                        Measure.SUSPEND,
                        List.of(new Subject(Subject.Kind.ACCOUNT, suspended)),
                        "Test",
                        Instant.now().plusSeconds(3600),
                        null));
        List<String> names = List.of(
                "",
                platform.member().me().username(),
                ownerName,
                suspended,
                platform.moderator().me().username(),
                "admin");
        List<String> tokens = new ArrayList<>(names.stream()
                .map(name -> name.isEmpty() ? "none" : platform.token(name))
                .toList());
        List<String> broken = new ArrayList<>();
        for (Rule rule : rules) {
            for (int caller = 0; caller < CALLERS.size(); caller++) {
                HttpResponse<String> answer = send(rule.method(), rule.path(), rule.body(), tokens.get(caller));
                String got = answer.statusCode() / 100 == 2 ? "ok" : String.valueOf(answer.statusCode());
                if (!got.equals(rule.answers().get(caller))) {
                    broken.add(rule.method() + " " + rule.path() + " gave the " + CALLERS.get(caller) + " " + got);
                }
                if (rule.path().equals("/tokens/current") && caller > 0) {
                    tokens.set(caller, platform.token(names.get(caller)));
                }
            }
        }

        assertThat(broken).isEmpty();
    }

    @Test
    void aHiddenLevelOrADraftLeaksThroughNothing() {
        ProofplayClient fan = platform.member();
        String token = platform.token(fan.me().username());
        String title = "Zanzibar" + id;
        String file = level(title) + "tags: [" + title + "]";
        fan.community().follow(ownerName, true);
        owner.awaitVerdict(owner.publishVersion(id, file.getBytes(UTF_8), SOLUTION.getBytes(UTF_8), ""), PATIENCE);
        owner.authoring().change(id, new LevelSettings(null, Licence.CC0, null));
        String remix = publish(fan, level("Offspring"), new LevelSettings(null, null, id));
        String shelf = fan.collections()
                .create(new LevelCollection.Edit("Kept", null, null))
                .id();
        fan.collections().hold(shelf, id, true);
        fan.submitRun(id, 2, Samples.solution(Samples.moving("lamp", 1)));
        owner.awaitVerdict(owner.submitRun(id, 2, Samples.solution(SOLUTION)), PATIENCE);
        fan.moderation().report(Report.of(new Subject(Subject.Kind.LEVEL, id), ReportReason.SPAM, ""));
        List<String> lists = Stream.of(
                        "levels?q=" + title,
                        "levels?q=" + id,
                        "levels?tag=" + title,
                        "levels?followed=true",
                        "levels?sort=trending&author=" + ownerName,
                        "levels/" + remix,
                        "feed.atom?author=" + ownerName,
                        "collections/" + shelf + "/items",
                        "accounts/" + ownerName + "/records",
                        "me/notifications")
                .map(path -> platform.url() + "/api/v1/" + path)
                .toList();
        Function<String, String> read = url ->
                Calls.raw("GET", url, "", "Authorization", "Bearer " + token).body();
        assertThat(lists).allMatch(url -> read.apply(url).contains(title));
        HttpResponse<String> cached = send("GET", "/levels/{id}/versions/{n}/file", "", token);
        assertThat(cached.headers().firstValue("Cache-Control").orElseThrow()).contains("no-cache");

        Runnable nothingLeaks = () -> {
            assertThat(lists).map(read).noneMatch(body -> body.contains(title) || body.contains(id));
            assertThat(rules)
                    .filteredOn(rule -> rule.path().matches("(/player)?/(levels/\\{id}|runs/\\{run}).*"))
                    .isNotEmpty()
                    .allSatisfy(rule -> assertThat(send(rule.method(), rule.path(), rule.body(), token)
                                    .statusCode())
                            .as(rule.toString())
                            .isEqualTo(404));
            assertThat(Calls.raw(
                                    "GET",
                                    platform.url() + "/media/levels/" + id + "/versions/1/file",
                                    "",
                                    "If-None-Match",
                                    cached.headers().firstValue("ETag").orElseThrow())
                            .statusCode())
                    .isEqualTo(404);
            assertThat(refusal(() -> upload(fan, file)).getMessage()).doesNotContain(id);
            assertThat(visitorSeesTag(title)).isFalse();
            assertThat(owner.level(id).title()).isEqualTo(title);
        };
        long hiding = admin.moderation()
                .act(Order.of(Measure.HIDE, new Subject(Subject.Kind.LEVEL, id), "Test"))
                .items()
                .getFirst()
                .id();
        nothingLeaks.run();
        admin.moderation().reverse(hiding, "Test");
        owner.authoring().change(id, new LevelSettings(Audience.DRAFT, null, null));
        nothingLeaks.run();
    }

    private boolean visitorSeesTag(String tag) {
        return platform.visitor().tags().items().stream()
                .anyMatch(each -> each.tag().equalsIgnoreCase(tag));
    }

    private HttpResponse<String> send(String method, String path, String body, String token) {
        Map<String, String> made = new HashMap<>();
        String filled = Pattern.compile("\\{(\\w+)}")
                .matcher(path)
                .replaceAll(name -> path.startsWith("/schemas") ? "synapse-level" : make(name.group(1), made));
        if (method.equals("PAGE") || method.equals("SEND")) {
            return Calls.raw(
                    method.equals("PAGE") ? "GET" : "POST",
                    platform.url() + filled,
                    body,
                    "Cookie",
                    "proofplay-token=" + token,
                    "Proofplay-Player",
                    "yes");
        }
        String url = platform.url() + "/api/v1" + filled + "?from=1&revision=1"
                + (path.startsWith("/admin") ? "&level=" + id : "");
        if (!body.equals("FILES")) {
            return Calls.raw(method, url, body, "Authorization", "Bearer " + token);
        }
        String part = "--cut\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"f\"\r\n\r\n%s\r\n";
        return Calls.raw(
                method,
                url,
                part.formatted("level", level("Sent")) + part.formatted("solution", SOLUTION) + "--cut--\r\n",
                "Authorization",
                "Bearer " + token,
                "Content-Type",
                "multipart/form-data; boundary=cut");
    }

    /** What a call may use up is made afresh for each. */
    private String make(String name, Map<String, String> made) {
        Subject guarded = new Subject(Subject.Kind.LEVEL, id);
        Object value = switch (name) {
            case "id" -> id;
            case "run" -> run;
            case "file" -> "icon-192.png";
            case "name" -> ownerName;
            case "comment" -> owner.community().comment(id, "Mine").id();
            case "draft" ->
                owner.authoring().startDraft("Mine", "", "", null, null).id();
            case "token" ->
                platform.signIn(ownerName)
                        .account()
                        .tokens(null)
                        .items()
                        .getFirst()
                        .id();
            case "action" ->
                admin.moderation()
                        .act(Order.of(Measure.WARN, new Subject(Subject.Kind.ACCOUNT, ownerName), "Test"))
                        .items()
                        .getFirst()
                        .id();
            case "collection" ->
                owner.collections()
                        .create(new LevelCollection.Edit("Mine", null, null))
                        .id();
            case "item" -> {
                owner.collections().hold(made.get("collection"), id, true);
                yield owner.collections()
                        .items(made.get("collection"), null)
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
        made.put(name, value.toString());
        return value.toString();
    }

    private static Optional<String> pathIn(HasAnnotations<?> element, String mapping) {
        return element.tryGetAnnotationOfType("org.springframework.web.bind.annotation." + mapping)
                .map(found -> ((String[]) found.get("value").orElseThrow())[0]);
    }

    private static String shape(String route) {
        return route.replaceAll("\\{[^}]+}|:\\w+\\??", "*");
    }
}

package proofplay.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Samples.PATIENCE;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;
import static proofplay.testing.Samples.upload;

import com.tngtech.archunit.core.domain.properties.HasAnnotations;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import proofplay.api.client.ProofplayClient;
import proofplay.api.client.SiteCalls;
import proofplay.api.wire.Audience;
import proofplay.api.wire.LevelSettings;
import proofplay.api.wire.Licence;
import proofplay.api.wire.community.LevelCollection;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.api.wire.moderation.Subject;
import proofplay.testing.AccessRules;
import proofplay.testing.Calls;
import proofplay.testing.RouteCalls;
import proofplay.testing.Samples;

/** Holds every page to its row in access-rules.txt. level-service's own tests hold the API's routes to theirs. */
class PageAccessTest {
    private static final String ROUTE = "com.vaadin.flow.router.Route";

    private final Platform platform = Platform.shared();

    PageAccessTest() throws IOException {}

    @Test
    void everyPageHasAStatedRule() throws IOException {
        List<String> found = new ArrayList<>();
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
                .map(AccessRules::shape)
                .containsExactlyInAnyOrderElementsOf(AccessRules.forPages().stream()
                        .map(AccessRules.Rule::shape)
                        .toList());
    }

    @Test
    void everyCallerGetsWhatThePagesRuleSays() throws IOException {
        SiteCalls admin = platform.admin().site();
        admin.writePage("about", "About this site");
        try {
            assertThat(AccessRules.broken(platform, AccessRules.forPages())).isEmpty();
        } finally {
            admin.writePage("about", "");
            admin.removeProvider("chat");
        }
    }

    @Test
    void aHiddenLevelOrADraftLeaksThroughNothing() throws IOException {
        RouteCalls calls = new RouteCalls(platform);
        ProofplayClient owner = calls.owner;
        ProofplayClient admin = platform.admin();
        String ownerName = calls.ownerName;
        String id = calls.id;
        List<AccessRules.Rule> rules = AccessRules.all();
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
        fan.awaitVerdict(fan.submitRun(id, 2, Samples.solution(Samples.moving("lamp", 1))), PATIENCE);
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
        HttpResponse<String> cached = calls.send("GET", "/levels/{id}/versions/{n}/file", "", token);
        assertThat(cached.headers().firstValue("Cache-Control").orElseThrow()).contains("no-cache");

        Runnable nothingLeaks = () -> {
            assertThat(lists).map(read).noneMatch(body -> body.contains(title) || body.contains(id));
            assertThat(rules)
                    .filteredOn(rule -> rule.path().matches("(/player)?/(levels/\\{id}|runs/\\{run}).*"))
                    .isNotEmpty()
                    .allSatisfy(rule -> assertThat(calls.send(rule.method(), rule.path(), rule.body(), token)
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
            fan.authoring().delete(upload(fan, file).id(), true);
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

    private static Optional<String> pathIn(HasAnnotations<?> element, String mapping) {
        return element.tryGetAnnotationOfType("org.springframework.web.bind.annotation." + mapping)
                .map(found -> ((String[]) found.get("value").orElseThrow())[0]);
    }
}

package proofplay.service;

import static org.assertj.core.api.Assertions.assertThat;
import static proofplay.testing.Calls.play;
import static proofplay.testing.Calls.together;
import static proofplay.testing.Samples.PASSWORD;
import static proofplay.testing.Samples.SOLUTION;
import static proofplay.testing.Samples.level;
import static proofplay.testing.Samples.publish;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import proofplay.api.Json;
import proofplay.api.RequestIds;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.api.wire.moderation.Subject;
import proofplay.testing.AccessRules;
import proofplay.testing.Calls;
import proofplay.testing.RouteCalls;

/** No route's statements grow in number with the data that it reads or changes. */
class QueryCountTest {
    private final TestSite site = TestSite.shared();
    private final RouteScript script = new RouteScript(site);
    private final RouteCalls calls = script.calls;
    private final ProofplayClient owner = calls.owner;

    QueryCountTest() throws Exception {}

    @AfterEach
    void endTheScript() {
        script.close();
    }

    @Test
    void everyRouteHasAStatedCount() throws IOException {
        assertThat(RouteScript.rows())
                .map(RouteScript.Row::shape)
                .containsExactlyInAnyOrderElementsOf(AccessRules.forApi().stream()
                        .map(AccessRules.Rule::shape)
                        .toList());
    }

    @Test
    void everyRouteTakesItsStatedCount() throws IOException {
        List<String> different = new ArrayList<>();
        for (RouteScript.Row row : RouteScript.rows()) {
            List<String> statements = statements(row.path(), script.prepare(row));
            if (statements.size() != row.count()) {
                different.add(statements.size() + " for " + row + ": " + statements);
            }
        }

        assertThat(different).isEmpty();
    }

    @Test
    void aPageTakesTheSameQueriesWhateverItsLength() {
        String id = publish(owner, level("Crowded"));
        together(i -> {
            ProofplayClient player = site.member();
            owner.collections().hold("favourites", publish(owner, level("Filler")), true);
            play(player, id, SOLUTION);
            return player.community().comment(id, "Hello");
        });
        String token = site.token(calls.ownerName);

        for (String list : List.of(
                "levels?sort=top",
                "levels?q=filler",
                "me/levels?",
                "me/uploads?",
                "me/notifications?",
                "collections/favourites/items?",
                "levels/" + id + "/comments?",
                "levels/" + id + "/versions/1/leaderboard?")) {
            List<Integer> counts = Stream.of(1, 8)
                    .map(limit -> site.queries()
                            .during(request -> {
                                String page = Calls.raw(
                                                "GET",
                                                site.url() + "/api/v1/" + list + "&limit=" + limit,
                                                "",
                                                "Authorization",
                                                "Bearer " + token,
                                                RequestIds.HEADER,
                                                request)
                                        .body();
                                assertThat(Json.MAPPER.readTree(page).get("items"))
                                        .as(list)
                                        .hasSize(limit);
                            })
                            .size())
                    .toList();
            assertThat(counts.get(1)).as(list).isEqualTo(counts.get(0)).isBetween(2, 5);
        }
    }

    @Test
    void exportAndDeletionTakeTheSameQueriesHoweverMuchAnAccountHas() {
        List<List<Integer>> counts = Stream.of(1, 3)
                .map(levels -> {
                    ProofplayClient member = site.member();
                    for (int i = 0; i < levels; i++) {
                        String theirs = publish(owner, level("Theirs"));
                        member.rate(theirs, 4);
                        play(member, theirs, SOLUTION);
                        member.collections().hold("favourites", publish(member, level("Mine")), true);
                    }
                    String token = site.token(member.me().username());
                    return List.of(
                            statements("GET", "/me/export", "", token).size(),
                            statements("POST", "/me/deletion", Json.write(Map.of("password", PASSWORD)), token)
                                    .size());
                })
                .toList();

        assertThat(counts.get(1)).isEqualTo(counts.get(0));
    }

    @Test
    void settlingACaseTakesTheSameQueriesHoweverManyReportedIt() {
        List<Integer> counts = Stream.of(1, 3)
                .map(reporters -> {
                    Subject subject = new Subject(Subject.Kind.LEVEL, publish(owner, level("Reported")));
                    IntStream.range(0, reporters)
                            .forEach(i -> site.member().moderation().report(Report.of(subject, ReportReason.SPAM, "")));
                    return statements(
                                    "POST",
                                    "/moderation/actions",
                                    Json.write(Order.of(Measure.HIDE, subject, "Spam")),
                                    site.token("admin"))
                            .size();
                })
                .toList();

        assertThat(counts.get(1)).isEqualTo(counts.get(0));
    }

    private List<String> statements(String method, String path, String body, String token) {
        return statements(path, calls.prepare(method, path, body, token));
    }

    private List<String> statements(String path, RouteCalls.Prepared call) {
        return site.queries().during(request -> {
            HttpResponse<String> answer = call.send(RequestIds.HEADER, request);
            assertThat(answer.statusCode())
                    .as("%s: %s", answer, answer.body())
                    .isIn(path.contains("{hash}") ? List.of(404) : List.of(200, 201, 202, 204));
        });
    }
}

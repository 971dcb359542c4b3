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
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import proofplay.api.Json;
import proofplay.api.RequestIds;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.account.DeviceCode;
import proofplay.api.wire.account.Recovery;
import proofplay.api.wire.account.SignInStep;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Report;
import proofplay.api.wire.moderation.ReportReason;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.accounts.FakeProvider;
import proofplay.testing.AccessRules;
import proofplay.testing.AuthenticatorApp;
import proofplay.testing.Calls;
import proofplay.testing.RouteCalls;
import proofplay.testing.Samples;
import proofplay.testing.Walk;

/** No route's statements grow in number with the data that it reads or changes. */
class QueryCountTest {
    private final TestSite site = TestSite.shared();
    private final RouteCalls calls = new RouteCalls(site);
    private final ProofplayClient owner = calls.owner;

    private final FakeProvider outside = new FakeProvider();
    private AuthenticatorApp app;

    QueryCountTest() throws Exception {}

    @AfterEach
    void stopTheProvider() {
        outside.close();
    }

    private record Row(int count, String caller, String method, String path, String body) {}

    @Test
    void everyRouteHasAStatedCount() throws IOException {
        assertThat(rows())
                .map(row -> AccessRules.shape(row.method() + " " + row.path().replace('$', ':')))
                .containsExactlyInAnyOrderElementsOf(AccessRules.forApi().stream()
                        .map(AccessRules.Rule::shape)
                        .toList());
    }

    @Test
    void everyRouteTakesItsStatedCount() throws IOException {
        Map<String, String> tokens = new HashMap<>(Map.of(
                "visitor",
                "none",
                "owner",
                site.token(calls.ownerName),
                "member",
                site.token(site.member().me().username()),
                "admin",
                site.token("admin")));
        List<String> different = new ArrayList<>();
        for (Row row : rows()) {
            String token = row.caller().equals("newcomer")
                    ? site.token(site.member().me().username())
                    : tokens.get(row.caller());
            List<String> statements = statements(row.method(), fill(row.path()), fill(row.body()), token);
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
                            statements("POST", "/me/deletion", fill("{\"password\": \"$password\"}"), token)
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
        return site.queries().during(request -> {
            if (body.equals("LOGO")) {
                site.visitor()
                        .withToken(token)
                        .withHeaders(Map.of(RequestIds.HEADER, request))
                        .site()
                        .setLogo(owner.thumbnail(calls.id, 1));
                return;
            }
            if (body.equals("PACKAGE")) {
                site.visitor()
                        .withToken(token)
                        .withHeaders(Map.of(RequestIds.HEADER, request))
                        .games()
                        .install(Walk.file("counted"));
                return;
            }
            HttpResponse<String> answer = calls.send(method, path, body, token, RequestIds.HEADER, request);
            assertThat(answer.statusCode())
                    .as("%s %s: %s", method, path, answer.body())
                    .isIn(path.contains("{hash}") ? List.of(404) : List.of(200, 201, 202, 204));
        });
    }

    /** Makes what a word after a dollar sign stands for. */
    private String fill(String text) {
        return Pattern.compile("\\$(\\w+)").matcher(text).replaceAll(word -> switch (word.group(1)) {
            case "password" -> PASSWORD;
            case "owner" -> calls.ownerName;
            case "level" -> calls.id;
            case "job" -> "sweep";
            case "instance" -> "recurring";
            case "member" -> site.member().me().username();
            case "userCode" -> site.visitor().account().startDeviceSignIn().userCode();
            case "deviceCode" -> approvedDevice();
            case "emailedCode" -> site.lastEmailedCode();
            case "recovery" -> recovery();
            case "outside" -> outside.url();
            case "provider" -> "counted";
            case "returned" -> Json.write(outside.agree(site.visitor().signIns().depart("counted", outside.url()), 1));
            case "unnamed" ->
                site.visitor()
                        .signIns()
                        .returned(outside.agree(site.visitor().signIns().depart("counted", outside.url()), 2))
                        .ticket();
            case "linked" -> {
                owner.signIns()
                        .returned(outside.agree(
                                owner.signIns().link(new SignInStep.Departure("counted", outside.url(), PASSWORD)), 3));
                yield "counted";
            }
            case "firstCode" -> {
                app = new AuthenticatorApp(site.signIn(calls.ownerName)
                        .signIns()
                        .newAuthenticator(PASSWORD)
                        .secret());
                yield app.code(0);
            }
            case "nextCode" -> unusedCode();
            case "appealed" -> appealedWarning();
            default -> throw new IllegalArgumentException(word.group());
        });
    }

    private String approvedDevice() {
        DeviceCode code = site.visitor().account().startDeviceSignIn();
        owner.account().approveDevice(code.userCode());
        return code.deviceCode();
    }

    private String unusedCode() {
        try {
            site.execute("update second_factor set last_step = 0");
        } catch (IOException | SQLException e) {
            throw new IllegalStateException(e);
        }
        return app.code(0);
    }

    private String recovery() {
        ProofplayClient member = site.member();
        return Json.write(new Recovery(
                member.me().username(),
                member.account().newRecoveryCodes(PASSWORD).codes().getFirst(),
                PASSWORD));
    }

    private String appealedWarning() {
        long warning = site.moderator()
                .moderation()
                .act(Order.of(Measure.WARN, new Subject(Subject.Kind.ACCOUNT, calls.ownerName), "Test"))
                .items()
                .getFirst()
                .id();
        owner.moderation().appeal(warning, "Please");
        return String.valueOf(warning);
    }

    private static List<Row> rows() throws IOException {
        return Files.readAllLines(Samples.ROOT.resolve("level-service/src/test/resources/query-counts.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> List.of(line.strip().split(" +", 5)))
                .map(words -> new Row(
                        Integer.parseInt(words.get(0)),
                        words.get(1),
                        words.get(2),
                        words.get(3),
                        words.size() > 4 ? words.get(4) : ""))
                .toList();
    }
}

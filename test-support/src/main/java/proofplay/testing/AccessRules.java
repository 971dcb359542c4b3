package proofplay.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Subject;

/** The rows of access-rules.txt, which say who gets what from every route and page. */
public final class AccessRules {
    private static final List<String> CALLERS =
            List.of("visitor", "member", "owner", "suspended", "moderator", "admin");

    private AccessRules() {}

    /** One row, with an answer for each kind of caller. */
    public record Rule(List<String> answers, String method, String path, String body) {
        public String shape() {
            return AccessRules.shape(method + " " + path);
        }

        boolean isForPage() {
            return method.matches("PAGE|SEND");
        }
    }

    public static List<Rule> all() throws IOException {
        return Files.readAllLines(Samples.ROOT.resolve("acceptance/src/test/resources/access-rules.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> List.of(line.split(" +", 9)))
                .map(words ->
                        new Rule(words.subList(0, 6), words.get(6), words.get(7), words.size() > 8 ? words.get(8) : ""))
                .toList();
    }

    public static List<Rule> forApi() throws IOException {
        return all().stream().filter(rule -> !rule.isForPage()).toList();
    }

    public static List<Rule> forPages() throws IOException {
        return all().stream().filter(Rule::isForPage).toList();
    }

    /** A route without the names of its variables. */
    public static String shape(String route) {
        return route.replaceAll("\\{[^}]+}|:\\w+\\??", "*");
    }

    /** Tries each rule as each kind of caller, and describes the answers that differ from it. */
    public static List<String> broken(Site site, List<Rule> rules) {
        RouteCalls calls = new RouteCalls(site);
        // A moderator, so that the row for the suspended shows that a suspension takes a role's rights away too.
        String suspended = site.moderator().me().username();
        site.admin()
                .moderation()
                .act(new Order(
                        Measure.SUSPEND,
                        List.of(new Subject(Subject.Kind.ACCOUNT, suspended)),
                        "Test",
                        Instant.now().plusSeconds(3600),
                        null));
        List<String> names = List.of(
                "",
                site.member().me().username(),
                calls.ownerName,
                suspended,
                site.moderator().me().username(),
                "admin");
        List<String> tokens = new ArrayList<>(names.stream()
                .map(name -> name.isEmpty() ? "none" : site.token(name))
                .toList());
        List<String> broken = new ArrayList<>();
        for (Rule rule : rules) {
            for (int caller = 0; caller < CALLERS.size(); caller++) {
                int status = calls.send(rule.method(), rule.path(), rule.body(), tokens.get(caller))
                        .statusCode();
                String got = status / 100 == 2 ? "ok" : String.valueOf(status);
                if (!got.equals(rule.answers().get(caller))) {
                    broken.add(rule.method() + " " + rule.path() + " gave the " + CALLERS.get(caller) + " " + got);
                }
                if (rule.path().equals("/tokens/current") && caller > 0) {
                    tokens.set(caller, site.token(names.get(caller)));
                }
            }
        }
        return broken;
    }
}

package proofplay.service;

import static proofplay.testing.Samples.PASSWORD;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import proofplay.api.Json;
import proofplay.api.client.ProofplayClient;
import proofplay.api.wire.account.DeviceCode;
import proofplay.api.wire.account.Recovery;
import proofplay.api.wire.account.SignInStep;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Order;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.accounts.FakeProvider;
import proofplay.testing.AccessRules;
import proofplay.testing.AuthenticatorApp;
import proofplay.testing.RouteCalls;
import proofplay.testing.Samples;

/** The rows of query-counts.txt: one call that succeeds for each route, in an order in which they do. */
final class RouteScript implements AutoCloseable {
    final RouteCalls calls;

    private final TestSite site;
    private final ProofplayClient owner;
    private final Map<String, String> tokens;
    private final FakeProvider outside = new FakeProvider();
    private final String provider = "scripted" + Samples.serial();
    private AuthenticatorApp app;

    record Row(int count, String caller, String method, String path, String body) {
        String shape() {
            return AccessRules.shape(method + " " + path.replace('$', ':'));
        }
    }

    RouteScript(TestSite site) throws Exception {
        this.site = site;
        calls = new RouteCalls(site);
        owner = calls.owner;
        tokens = Map.of(
                "visitor", "none",
                "owner", site.token(calls.ownerName),
                "member", newcomer(),
                "admin", site.token("admin"));
    }

    RouteCalls.Prepared prepare(Row row) {
        String token = row.caller().equals("newcomer") ? newcomer() : tokens.get(row.caller());
        return calls.prepare(row.method(), fill(row.path()), fill(row.body()), token);
    }

    @Override
    public void close() {
        outside.close();
    }

    private String newcomer() {
        return site.token(site.member().me().username());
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
            case "provider" -> provider;
            case "joined" -> provider + "-member";
            case "returned" -> Json.write(outside.agree(site.visitor().signIns().depart(provider, outside.url()), 1));
            case "unnamed" ->
                site.visitor()
                        .signIns()
                        .returned(outside.agree(site.visitor().signIns().depart(provider, outside.url()), 2))
                        .ticket();
            case "linked" -> {
                owner.signIns()
                        .returned(outside.agree(
                                owner.signIns().link(new SignInStep.Departure(provider, outside.url(), PASSWORD)), 3));
                yield provider;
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
                .act(Order.of(
                        Measure.WARN, new Subject(Subject.Kind.ACCOUNT, calls.ownerName), "Test " + Samples.serial()))
                .items()
                .getFirst()
                .id();
        owner.moderation().appeal(warning, "Please");
        return String.valueOf(warning);
    }

    static List<Row> rows() throws IOException {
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

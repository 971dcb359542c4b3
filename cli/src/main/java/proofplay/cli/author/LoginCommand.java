package proofplay.cli.author;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import proofplay.api.client.ApiException;
import proofplay.api.client.DevicePolling;
import proofplay.api.client.ProofplayClient;
import proofplay.api.client.SavedSignIns;
import proofplay.api.client.SignInCalls;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.IssuedToken;
import proofplay.api.wire.Role;
import proofplay.api.wire.account.DeviceCode;
import proofplay.api.wire.account.NewAccount;
import proofplay.api.wire.account.SignIn;

/** Signs in, and keeps the token for later commands and the desktop client. */
@Command(name = "login", description = "Sign in. The name and password are asked for, or read from standard input.")
public final class LoginCommand implements Callable<Integer> {
    @Mixin
    Output output = new Output();

    @Mixin
    Server server = new Server();

    @Option(names = "--username", description = "The account's name.")
    @Nullable
    String username;

    @Option(names = "--register", description = "Create the account first.")
    boolean register;

    @Option(names = "--invitation", paramLabel = "CODE", description = "For --register, on a site that asks for one.")
    @Nullable
    String invitation;

    @Option(names = "--browser", description = "Sign in by a code that you enter on the site, with no password here.")
    boolean browser;

    @Option(names = "--no-staff", description = "Leave out the account's staff powers. With --browser, the site asks.")
    boolean noStaff;

    private final BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));

    @Override
    public Integer call() throws IOException, InterruptedException {
        ProofplayClient client = server.visitor().withHeaders(Map.of("User-Agent", "Proofplay command line"));
        if (browser) {
            return keep(client, byDeviceCode(client), List.of());
        }
        Credentials credentials =
                new Credentials(username == null ? ask("Username").strip() : username, password());
        List<String> codes = register
                ? client.account()
                        .register(new NewAccount(credentials.username(), credentials.password(), invitation))
                        .codes()
                : List.of();
        // Shown before signing in, which could fail.
        if (!codes.isEmpty()) {
            System.err.println(
                    "\nThese codes let you choose a new password. Keep them safe: each works once, and they are not shown again.");
            codes.forEach(code -> System.err.println("  " + code));
        }
        return keep(client, signIn(client, credentials), codes);
    }

    private int keep(ProofplayClient client, IssuedToken token, List<String> codes) throws IOException {
        SavedSignIns.standard().save(client.server(), token);
        output.result(
                register
                        ? Map.of("username", token.username(), "recoveryCodes", codes)
                        : Map.of("username", token.username()),
                "Signed in to " + client.server() + " as " + token.username() + ".");
        if (!browser && !register && client.withToken(token.token()).me().actsAs(Role.MODERATOR)) {
            System.err.println("This sign-in has your staff powers. Sign in with --no-staff to leave them out.");
        }
        return 0;
    }

    private IssuedToken signIn(ProofplayClient client, Credentials credentials) throws IOException {
        try {
            return client.signIns().atOnce(request(credentials, null));
        } catch (ApiException.Refused e) {
            if (!SignInCalls.asksForCode(e)) {
                throw e;
            }
            return client.signIns().atOnce(request(credentials, ask("Code from your authenticator app")));
        }
    }

    private SignIn request(Credentials credentials, @Nullable String code) {
        SignIn request = new SignIn(credentials.username(), credentials.password(), code);
        return noStaff ? request.withoutStaffPowers() : request;
    }

    /** Someone with no password approves this device on the site. */
    private static IssuedToken byDeviceCode(ProofplayClient client) throws InterruptedException {
        DeviceCode code = client.account().startDeviceSignIn();
        System.err.println("Open " + client.server() + code.path() + " and enter " + code.userCode() + ".");
        DevicePolling polling = new DevicePolling(client, code);
        Optional<IssuedToken> token = Optional.empty();
        while (token.isEmpty()) {
            Thread.sleep(polling.interval());
            token = polling.poll();
        }
        return token.get();
    }

    // On the JDKs that give a console for piped input too, reading from it still reads the pipe.
    @SuppressWarnings("SystemConsoleNull")
    private String password() throws IOException {
        Console console = System.console();
        char[] typed = console == null || input.ready() ? null : console.readPassword("Password: ");
        return typed == null ? ask("Password") : new String(typed);
    }

    private String ask(String what) throws IOException {
        System.err.print(what + ": ");
        String line = input.readLine();
        if (line == null) {
            throw new IOException("Nothing was entered.");
        }
        return line;
    }
}

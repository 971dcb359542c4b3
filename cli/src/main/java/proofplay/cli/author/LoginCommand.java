package proofplay.cli.author;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import proofplay.api.client.ProofplayClient;
import proofplay.api.client.SavedSignIns;
import proofplay.api.wire.Credentials;
import proofplay.api.wire.IssuedToken;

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

    private final BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));

    @Override
    public Integer call() throws IOException {
        ProofplayClient client = server.visitor();
        Credentials credentials =
                new Credentials(username == null ? ask("Username").strip() : username, password());
        List<String> codes = register ? client.account().register(credentials).codes() : List.of();
        // Shown before signing in, which could fail.
        if (!codes.isEmpty()) {
            System.err.println(
                    "\nThese codes let you choose a new password. Keep them safe: each works once, and they are not shown again.");
            codes.forEach(code -> System.err.println("  " + code));
        }
        IssuedToken token = client.signIn(credentials);
        SavedSignIns.standard().save(client.server(), token);
        output.result(
                register
                        ? Map.of("username", token.username(), "recoveryCodes", codes)
                        : Map.of("username", token.username()),
                "Signed in to " + client.server() + " as " + token.username() + ".");
        return 0;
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

package proofplay.cli.tasks;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import proofplay.db.AdminReset;

/** For an operator who is locked out. It works whether the site is running or not. */
@Command(
        name = "reset-admin",
        description = "Make an account an admin, end all ways into it, and print a link that sets its password.")
public final class ResetAdminCommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "NAME", description = "The account (default: admin).")
    String name = "admin";

    @Mixin
    DataFolder data = new DataFolder();

    @Override
    public Integer call() throws IOException {
        String code = data.withDatabase(database -> AdminReset.reset(database, name));
        System.err.println(
                "In " + data.describe() + ", " + name
                        + " is an admin, is signed out everywhere, and has no password, email address, second factor, providers or recovery codes. Within an hour, open this on your site:");
        System.out.println(
                System.getenv().getOrDefault("PROOFPLAY_PUBLIC_URL", "").replaceFirst("/+$", "") + "/recover?username="
                        + name + "&code=" + code);
        return 0;
    }
}

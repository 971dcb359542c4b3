package proofplay.api.settings;

import static proofplay.api.settings.Formats.numberIn;
import static proofplay.api.settings.Formats.secretOf;
import static proofplay.api.settings.ServerSettings.Program.LAUNCHER;
import static proofplay.api.settings.ServerSettings.Program.LEVEL_SERVICE;
import static proofplay.api.settings.ServerSettings.Program.VERIFIER;
import static proofplay.api.settings.ServerSettings.Program.WEB_UI;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import proofplay.api.Supervision;
import proofplay.api.verifier.SolveRequest;

/** Every {@code PROOFPLAY_} variable of a server. Each program checks those that it reads before it starts anything. */
public final class ServerSettings {
    private static final String PREFIX = "PROOFPLAY_";
    private static final String FOLDER = "a folder that this user may read, or empty for none";
    private static final String SERVICE = "an address such as http://127.0.0.1:8081";

    /** {@code LAUNCHER} is {@code proofplay up}, which checks for all three services, and gives them what connects them. */
    public enum Program {
        LAUNCHER,
        LEVEL_SERVICE,
        VERIFIER,
        WEB_UI
    }

    /** Gives a variable's value, or null if it is not set. */
    public interface Values {
        @Nullable
        String get(String variable);
    }

    private enum Need {
        OPTIONAL,
        /** Needed by a service that is started alone. The launcher has a default. */
        WITHOUT_LAUNCHER,
        /** The same, but the launcher replaces any value. */
        SET_BY_LAUNCHER
    }

    private record Setting(String name, Set<Program> readers, Need need, Predicate<String> valid, String form) {}

    private static final List<Setting> CHECKED = List.of(
            new Setting(
                    "DATABASE_URL",
                    Set.of(LEVEL_SERVICE),
                    Need.WITHOUT_LAUNCHER,
                    value -> value.startsWith("jdbc:postgresql:") && !value.matches("[^?]*@.*"),
                    "a JDBC URL such as jdbc:postgresql://HOST:5432/NAME. A name and password go in PROOFPLAY_DATABASE_USER and _PASSWORD"),
            optional(
                    "PUBLIC_URL",
                    Set.of(LEVEL_SERVICE, WEB_UI),
                    value -> value.isBlank() || Formats.isOrigin(value),
                    "an address such as https://play.example.org, with nothing after the host and port. A site cannot be served under a path, so give it a host name of its own"),
            optional(
                    "ADMIN_PASSWORD",
                    Set.of(LEVEL_SERVICE),
                    value -> value.isEmpty() || (value.length() >= 8 && value.length() <= 128),
                    "8 to 128 characters long"),
            optional("RATE_LIMITS", Set.of(LEVEL_SERVICE), Formats::isSwitch, "on or off"),
            optional("BACKUP_BEFORE_UPGRADE", Set.of(LEVEL_SERVICE), Formats::isSwitch, "on or off"),
            optional("STARTER_LEVELS", Set.of(LEVEL_SERVICE), Formats::isFolderOrEmpty, FOLDER),
            optional("DATABASE_DISK", Set.of(LEVEL_SERVICE), Formats::isFolderOrEmpty, FOLDER),
            number("SOLVER_SECONDS", LEVEL_SERVICE, 1, SolveRequest.MAX_SECONDS),
            number("VERIFIER_SOLVERS", VERIFIER, 1, 4),
            number("VERIFIER_BUDGET", VERIFIER, 1, 1_000_000_000_000_000L),
            number("MAX_TABS", WEB_UI, 0, 1_000_000),
            optional("DOWNLOADS", Set.of(WEB_UI), Formats::isFolderOrEmpty, FOLDER),
            optional(
                    "TRUSTED_PROXIES",
                    Set.of(WEB_UI),
                    Formats::isProxyList,
                    "CIDR ranges separated by commas, such as 127.0.0.1/32,::1/128"),
            wiring("LEVEL_SERVICE_URL", Set.of(WEB_UI), Formats::isServiceAddress, SERVICE),
            wiring("VERIFIER_URL", Set.of(LEVEL_SERVICE), Formats::isServiceAddress, SERVICE),
            wiring(
                    "SITE_SECRET",
                    Set.of(LEVEL_SERVICE, WEB_UI),
                    secretOf(1),
                    "a secret of printable ASCII characters, the same for web-ui and level-service"),
            wiring(
                    "VERIFIER_SECRET",
                    Set.of(LEVEL_SERVICE, VERIFIER),
                    secretOf(16),
                    "a secret of 16 or more printable ASCII characters, the same for level-service and the verifier"));

    /** Those that take any text, are checked together with others or by their one reader, or are not a server's. */
    private static final Set<String> OTHERS = Set.of(
            "DATABASE_USER",
            "DATABASE_PASSWORD",
            "SMTP_URL",
            "SMTP_TLS",
            "SMTP_FROM",
            "SMTP_USER",
            "SMTP_PASSWORD",
            "BACKUP_TO",
            "JAVA_OPTIONS",
            "HOME",
            "SOKOBAN");

    private ServerSettings() {}

    /** A sentence for each setting that is wrong. None repeats a value, since some are secret. */
    public static List<String> problems(Program program, Values values) {
        List<String> problems = new ArrayList<>();
        for (Setting setting : CHECKED) {
            String variable = PREFIX + setting.name();
            if (program == LAUNCHER
                    ? setting.need() == Need.SET_BY_LAUNCHER
                    : !setting.readers().contains(program)) {
                continue;
            }
            String value = values.get(variable);
            if (value == null && program != LAUNCHER && setting.need() != Need.OPTIONAL) {
                problems.add(variable + " is not set. It must be " + setting.form() + ".");
            } else if (value != null && !setting.valid().test(value)) {
                problems.add(variable + " must be " + setting.form() + ".");
            }
        }
        if (program == LAUNCHER || program == LEVEL_SERVICE) {
            problems.addAll(mailProblems(name -> Objects.toString(values.get(PREFIX + name), "")));
        }
        return problems;
    }

    /** A misspelt name would otherwise be ignored in silence. It is no error, since it may be a later release's. */
    public static List<String> warnings(Collection<String> variables) {
        return variables.stream()
                .filter(variable -> variable.startsWith(PREFIX))
                .map(variable -> variable.substring(PREFIX.length()))
                .filter(name -> !OTHERS.contains(name)
                        && CHECKED.stream().noneMatch(setting -> setting.name().equals(name)))
                .sorted()
                .map(name -> PREFIX + name + " is not a setting of Proofplay, and is ignored.")
                .toList();
    }

    /**
     * Ends a service that was started alone with a wrong setting. Under the launcher they have been checked already.
     *
     * @param properties Spring's view of the settings, under names such as {@code proofplay.public.url}
     */
    public static void exitIfWrong(Program service, Values properties) {
        if (Boolean.getBoolean(Supervision.PROPERTY)) {
            return;
        }
        warnings(System.getenv().keySet()).forEach(System.err::println);
        // The variable itself comes first, since Spring would take a "${" in a password for a placeholder.
        List<String> problems = problems(
                service,
                variable -> System.getenv().containsKey(variable)
                        ? System.getenv(variable)
                        : properties.get(variable.toLowerCase(Locale.ROOT).replace('_', '.')));
        if (!problems.isEmpty()) {
            problems.forEach(System.err::println);
            System.exit(2);
        }
    }

    private static List<String> mailProblems(Function<String, String> value) {
        List<String> problems = new ArrayList<>();
        if (value.apply("SMTP_URL").isBlank()) {
            return problems;
        }
        try {
            SmtpSettings.parse(value.apply("SMTP_URL"), value.apply("SMTP_TLS"), value.apply("SMTP_USER"));
        } catch (IllegalArgumentException wrong) {
            problems.add(String.valueOf(wrong.getMessage()));
        }
        if (!Formats.isSender(value.apply("SMTP_FROM"))) {
            problems.add("PROOFPLAY_SMTP_FROM must be an address such as site@example.org.");
        }
        if (value.apply("SMTP_USER").isEmpty() != value.apply("SMTP_PASSWORD").isEmpty()) {
            problems.add("PROOFPLAY_SMTP_USER and PROOFPLAY_SMTP_PASSWORD must be set together.");
        }
        if (value.apply("PUBLIC_URL").isBlank()) {
            problems.add("PROOFPLAY_PUBLIC_URL must be set too, for the links in emails.");
        }
        return problems;
    }

    private static Setting optional(String name, Set<Program> readers, Predicate<String> valid, String form) {
        return new Setting(name, readers, Need.OPTIONAL, valid, form);
    }

    private static Setting number(String name, Program reader, long least, long most) {
        return optional(name, Set.of(reader), numberIn(least, most), "a whole number from " + least + " to " + most);
    }

    private static Setting wiring(String name, Set<Program> readers, Predicate<String> valid, String form) {
        return new Setting(name, readers, Need.SET_BY_LAUNCHER, valid, form);
    }
}

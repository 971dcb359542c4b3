package proofplay.acceptance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proofplay.rules.Games;

/** Holds the table of modules in docs/architecture.md, by reading every module's compiled classes. */
class ModuleBoundariesTest {
    private record Part(String folder, List<String> mayUse) {}

    private static final Map<String, Part> PARTS = Map.ofEntries(
            Map.entry("rules", new Part("games/rules", List.of())),
            Map.entry("solvers", new Part("games/solvers", List.of("rules"))),
            Map.entry("view", new Part("games/view", List.of("rules"))),
            Map.entry("player", new Part("browser-player", List.of("rules", "view"))),
            Map.entry("api", new Part("platform-api", List.of("rules"))),
            Map.entry("art", new Part("art", List.of("rules", "api", "view"))),
            Map.entry("wasm", new Part("games/wasm", List.of("rules", "solvers", "api", "view"))),
            Map.entry("db", new Part("db", List.of("api"))),
            Map.entry("service", new Part("level-service", List.of("rules", "api", "db"))),
            Map.entry(
                    "verifier",
                    new Part("verifier-service", List.of("rules", "solvers", "api", "view", "art", "wasm"))),
            Map.entry("web", new Part("web-ui", List.of("rules", "api", "view"))),
            Map.entry("client", new Part("game-client", List.of("rules", "solvers", "api", "view", "art", "wasm"))),
            Map.entry("cli", new Part("cli", List.of("rules", "solvers", "api", "db", "art", "wasm"))),
            Map.entry(
                    "bench", new Part("benchmarks", List.of("db", "rules", "solvers", "api", "view", "art", "wasm"))));
    private static final Path ROOT = Path.of(System.getProperty("proofplay.root"));

    private static JavaClasses product;

    @BeforeAll
    static void readClasses() {
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        product = new ClassFileImporter()
                .importPaths(PARTS.values().stream()
                        .map(part -> ROOT.resolve(part.folder()).resolve("target/classes"))
                        .toList());
    }

    @Test
    void everyModuleHasARule() throws IOException {
        Stream<String> modules = Pattern.compile("<module>(.+)</module>")
                .matcher(Files.readString(ROOT.resolve("pom.xml")))
                .results()
                .map(match -> match.group(1));

        assertThat(modules.filter(module -> !module.matches("acceptance|test-support")))
                .containsExactlyInAnyOrderElementsOf(
                        PARTS.values().stream().map(Part::folder).toList());
    }

    @Test
    void aModuleUsesOnlyWhatItMay() {
        PARTS.forEach((name, part) -> noClasses()
                .that()
                .resideInAPackage("proofplay." + name + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(PARTS.keySet().stream()
                        .filter(other -> !other.equals(name) && !part.mayUse().contains(other))
                        .map(other -> "proofplay." + other + "..")
                        .toArray(String[]::new))
                .check(product));
    }

    /** level-service has a stricter test of its own. */
    @ParameterizedTest
    @ValueSource(strings = {"verifier", "web"})
    void noPackageOfAServiceIsPartOfACycle(String module) {
        slices().matching("proofplay.(**)")
                .should()
                .beFreeOfCycles()
                .check(product.that(JavaClass.Predicates.resideInAPackage("proofplay." + module + "..")));
    }

    @Test
    void rulesAndViewNeedNoLibraryReflectionThreadOrClock() {
        classes()
                .that()
                .resideInAnyPackage("proofplay.rules..", "proofplay.view..")
                .should()
                .onlyDependOnClassesThat(JavaClass.Predicates.resideInAnyPackage(
                                "proofplay..",
                                "java.lang",
                                "java.util",
                                "java.util.function",
                                "java.util.stream",
                                "java.nio.charset",
                                "java.security",
                                "org.jspecify..",
                                "")
                        .or(JavaClass.Predicates.equivalentTo(ByteArrayOutputStream.class)))
                .check(product);
        noClasses()
                .that()
                .resideInAnyPackage("proofplay.rules..", "proofplay.view..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.equivalentTo(Thread.class))
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(product);
    }

    @Test
    void onlyLevelServiceReachesTheDatabase() {
        noClasses()
                .that()
                .resideOutsideOfPackages("proofplay.service..", "proofplay.db..", "db.migration", "proofplay.bench..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "javax.sql..", "jakarta.persistence..")
                .check(product);
    }

    @Test
    void theSiteNeitherSimulatesNorDrawsAGame() {
        noClasses()
                .that()
                .resideInAPackage("proofplay.web..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.belongToAnyOf(
                        proofplay.rules.Level.class, proofplay.rules.Replay.class, proofplay.view.Canvas.class))
                .check(product);
    }

    @Test
    void noServiceOrPageKnowsAParticularGame() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "proofplay.rules..", "proofplay.solvers..", "proofplay.view..", "proofplay.bench..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(Games.all().stream()
                        .map(game -> "proofplay.*." + game.id() + "..")
                        .toArray(String[]::new))
                .check(product);
    }
}

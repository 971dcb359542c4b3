package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proofplay.testing.Calls;
import proofplay.testing.Samples;

/** OpenAPI Generator validates the API's description and makes a TypeScript client of it, which then uses the site. */
class OpenApiTest {
    @TempDir
    Path folder;

    @Test
    void aGeneratedClientSignsInPublishesAndSendsARun() throws IOException {
        Needs.LINUX.orSkip();
        Platform platform = Platform.shared();
        Files.writeString(
                folder.resolve("openapi.json"),
                Calls.raw("GET", platform.url() + "/api/v1/openapi.json", "").body());
        Files.copy(
                Samples.ROOT.resolve("acceptance/src/test/resources/generated-client.ts"), folder.resolve("main.ts"));

        // It refuses a description that has an error.
        run(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-jar",
                Samples.ROOT.resolve("acceptance/target/openapi-generator.jar"),
                "generate",
                "-i",
                "openapi.json",
                "-g",
                "typescript-fetch",
                "-o",
                "client",
                "--global-property",
                "apis,models,supportingFiles,apiDocs=false,modelDocs=false");
        run(
                Samples.ROOT.resolve("examples/node_modules/.bin/tsc"),
                "--strict",
                "--target",
                "es2022",
                "--module",
                "commonjs",
                "--skipLibCheck",
                "main.ts");

        assertThat(run(
                        "node",
                        "main.js",
                        platform.url(),
                        platform.member().me().username(),
                        Samples.PASSWORD,
                        Samples.level("Generated"),
                        Samples.SOLUTION))
                .isEqualTo("Generated published synapse accepted true 403\n");
    }

    private String run(Object... words) throws IOException {
        Path log = folder.resolve("log");
        int exit = new ProcessBuilder(Stream.of(words).map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .onExit()
                .join()
                .exitValue();
        assertThat(exit).as(Files.readString(log)).isZero();
        return Files.readString(log);
    }
}

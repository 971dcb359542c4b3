package proofplay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proofplay.api.Json;
import proofplay.testing.Samples;

class AuthorCommandsTest {
    @TempDir
    Path home;

    @Test
    void anAuthorChecksVerifiesPublishesAndGetsALevelBack() throws IOException {
        String server = "--server=" + Platform.shared().url();
        String level = Samples.level("Round trip 盤");
        Files.writeString(home.resolve("a.yaml"), level);
        Files.writeString(home.resolve("a.solution.json"), Samples.SOLUTION);
        Files.writeString(home.resolve("idle.yaml"), "format: 1\ngame: synapse");

        String checked = run(2, "check", "--json", "a.yaml", "missing.yaml");
        assertThat(checked).hasLineCount(2).startsWith("{\"valid\":true").contains("盤", "no such file");
        assertThat(run(1, "verify", "--json", "a.yaml", "a.solution.json", "idle.yaml"))
                .containsSubsequence(
                        "{\"verdict\":\"solved\",\"metrics\":{\"moves\":0,\"links\":1,\"ticks\":3}}",
                        "\"dark\":[\"lamp\"]");
        assertThat(run(2, "publish", "a.yaml", server)).contains("proofplay login");
        assertThat(Platform.run(
                        Platform.command(home, "login", "--register", server), "typist\n" + Samples.PASSWORD + "\n"))
                .matches(result -> result.exit() == 0 && result.err().contains("not shown again"));

        String id = Json.MAPPER
                .readTree(run(0, "publish", "--json", "a.yaml", server))
                .get("id")
                .asString();
        assertThat(run(0, "publish", "a.yaml", server))
                .startsWith("Published version 1")
                .contains(id);
        Files.delete(home.resolve("a.solution.json"));
        Files.writeString(home.resolve("a.yaml"), level, Charset.forName("Shift_JIS"));
        assertThat(run(
                        0,
                        "publish",
                        "a.yaml",
                        "--encoding",
                        "shift_jis",
                        "--update",
                        id,
                        "--changelog",
                        "Again",
                        server))
                .startsWith("Published version 2");
        run(0, "get", id, server);
        assertThat(checked).startsWith(run(0, "check", "--json", id + "-v2.json"));
    }

    private String run(int exit, Object... arguments) {
        Platform.Result result = Platform.run(Platform.command(home, arguments), "");
        assertThat(result.exit()).as("%s", result).isEqualTo(exit);
        return result.out();
    }
}

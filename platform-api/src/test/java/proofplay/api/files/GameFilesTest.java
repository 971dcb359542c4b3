package proofplay.api.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GameFilesTest {
    private static final String YAML = """
            format: 1
            game: synapse
            title: Éclair
            width: 3
            height: 1
            nodes:
              - {id: 007, type: emitter, at: [0, 0], charge: positive, fixed: true}
              - {id: no, type: bulb, at: [2, 0], charge: positive}
            """;
    private static final String JSON = read(YAML);

    @Test
    void everyWayOfSavingReadsTheSame() {
        assertThat(JSON).contains("\"id\":\"007\"", "\"id\":\"no\"");
        for (String text : List.of(
                YAML,
                JSON,
                YAML.replace("\n", " # note\r\n"),
                "---\n" + YAML + "...\n",
                YAML.replace("width: 3", "WIDTH: '3'").replace("bulb", "Bulb").replace("true", "Yes"),
                "// note\n" + JSON.replace("}]", "},] /* note */"))) {
            for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
                for (String mark : List.of("", "\uFEFF")) {
                    var parsed = GameFiles.readLevel((mark + text).getBytes(Charset.forName(encoding)));
                    assertThat(GameFiles.toJson(parsed.value())).isEqualTo(JSON);
                    assertThat(parsed.warnings()).isEmpty();
                }
            }
        }
    }

    @Test
    void errorsNameTheirLineAndCause() {
        refused(YAML.replace("fixed", "fixd"), "line 7, nodes[0].fixd", "Did you mean \"fixed\"?");
        refused(YAML + "width: 4", "line 9, width", "repeated");
        refused(YAML + "Width: 4", "line 9, Width", "repeated");
        refused(YAML.replace("format: 1", "format: 2\nportals: []"), "line 1", "newer release");
        refused("{\n\"format\": 1\n\"game\": 2}", "line 3", "not valid JSON");
        refused(YAML + "---\n" + YAML, "second document");
        refused("# nothing", "empty");
    }

    @Test
    void limitsSayWhichWasPassed() {
        refused(YAML + "#".repeat(1 << 20), "1 MiB");
        refused("a: " + "[".repeat(5000), "limit of 32");
        refused("{\"a\": " + "[".repeat(5000), "limit of 32");
        StringBuilder bomb = new StringBuilder("a0: &a0 [x, x]\n");
        for (int i = 1; i < 30; i++) {
            bomb.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
        }
        refused(bomb.toString(), "aliases", "limit");
    }

    @Property(tries = 3000, seed = "2")
    void damageNeverCausesAnythingButAClearRefusal(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = (random.nextBoolean() ? YAML : JSON).getBytes(UTF_8);
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            bytes[random.nextInt(bytes.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt() : "[]{}:,&*!\"'-\n\\".charAt(random.nextInt(14)));
        }
        Throwable thrown = catchThrowable(() -> GameFiles.readLevel(bytes));
        if (thrown != null) {
            assertThat(thrown).isInstanceOf(InvalidFileException.class);
        }
    }

    @Test
    void theSchemasTakeTheStarterLevelsAndRefuseATypo() throws IOException {
        Schema level = schema("level");
        try (var files = Files.list(Path.of(System.getProperty("proofplay.root"), "levels/synapse"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".yaml")).toList()) {
                assertThat(level.validate(read(Files.readString(file)), InputFormat.JSON))
                        .isEmpty();
                assertThat(schema("solution")
                                .validate(Files.readString(GameFiles.solutionBeside(file)), InputFormat.JSON))
                        .isEmpty();
            }
        }
        assertThat(level.validate(JSON.replace("fixed", "fixd"), InputFormat.JSON))
                .isNotEmpty();
    }

    private static Schema schema(String kind) {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(GameFiles.class.getResourceAsStream("/schemas/synapse-" + kind + ".schema.json"));
    }

    private static String read(String text) {
        return GameFiles.toJson(GameFiles.readLevel(text.getBytes(UTF_8)).value());
    }

    private static void refused(String text, String... words) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InvalidFileException.class)
                .hasMessageContainingAll(words);
    }
}

package proofplay.api.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import proofplay.rules.Level;

/** Files in the encodings of other languages, damaged, or pasted from a chat. */
class SavedFilesTest {
    private static final String YAML = """
            format: 1
            game: synapse
            title: "%s"
            width: 3
            height: 1
            nodes:
              - {id: sun, type: emitter, at: [0, 0], charge: positive}
              - {id: lamp, type: bulb, at: [2, 0], charge: positive}
            """;
    private static final String PLAIN = YAML.formatted("Plain");
    private static final String JSON = json(PLAIN.getBytes(UTF_8));

    /** Each script's words, for titles of one to three of them. */
    private static final Map<String, String> WORDS = Map.ofEntries(
            Map.entry("windows-1252", "Éclair crème brûlée grüne Straße niño ¡Olé! coração Don’t “Go” smörgås città"),
            Map.entry("windows-1250", "Żółć łódź światło gęś ścieżka błąd"),
            Map.entry("windows-1251", "Тёмный лабиринт свет МОСТ путь и Да ключ Їжак"),
            Map.entry("KOI8-R", "Тёмный лабиринт свет МОСТ путь ключ"),
            Map.entry("windows-1253", "Λαβύρινθος φως γέφυρα δρόμος ΚΛΕΙΔΙ"),
            Map.entry("windows-1255", "מבוך אור גשר שלום דרך"),
            Map.entry("windows-1256", "متاهة نور جسر طريق"),
            Map.entry("GBK", "光的迷宫 第一关 灯笼 桥 黑暗森林 简单 蜘蛛 关卡"),
            Map.entry("Big5", "光的迷宮 第一關 燈籠 黑暗森林 簡單"),
            Map.entry("Shift_JIS", "光の迷路 ソフト 表示 灯籠 橋 日本 はじめて 能力"),
            Map.entry("EUC-JP", "光の迷路 ソフト 表示 日本 はじめて"),
            Map.entry("EUC-KR", "빛의 미로 어두운 숲 다리 첫번째 등불 열쇠"));

    @ParameterizedTest
    @CsvSource({
        "windows-1251, Тёмный лабиринт",
        "GBK, 黑暗森林里的迷宫",
        "Shift_JIS, 光の迷路",
        "Shift_JIS, ソフトの表示能",
        "EUC-KR, 어두운 숲의 등불",
        "windows-1252, Café crème",
        "windows-1252, Zoë Müller-Peña",
        "windows-1252, Señorçö",
        "windows-1252, Don’t go – “stay”",
        "windows-1250, Żółta łódź"
    })
    void aClearEncodingIsReadInYamlAndJsonAlike(String encoding, String title) {
        for (String text : List.of(YAML.formatted(title), JSON.replace("Plain", title))) {
            Parsed<Level> parsed = GameFiles.readNewLevel(text.getBytes(Charset.forName(encoding)));
            assertThat(parsed.value().info().title()).isEqualTo(title);
            assertThat(parsed.warnings()).singleElement().asString().containsIgnoringCase(encoding);
        }
    }

    @Test
    void aTitleIsReadRightlyOrRefusedForItsEncodingAndNamingThatSettlesIt() {
        Random random = new Random(16);
        List<String> wrong = new ArrayList<>();
        new TreeMap<>(WORDS).forEach((encoding, text) -> {
            List<String> words = List.of(text.split(" "));
            for (int i = 0; i < 25; i++) {
                String title = random.ints(1 + i % 3, 0, words.size())
                        .mapToObj(words::get)
                        .collect(Collectors.joining(" "));
                byte[] file = YAML.formatted(title).getBytes(Charset.forName(encoding));
                try {
                    String read = GameFiles.readNewLevel(file).value().info().title();
                    if (!read.equals(title)) {
                        wrong.add(encoding + ": " + title + " as " + read);
                    }
                } catch (InvalidFileException e) {
                    assertThat(e).hasMessageStartingWith("line 3").hasMessageContaining("encoding");
                }
                assertThat(json(GameFiles.toUtf8(FileKind.LEVEL, file, encoding)))
                        .contains(title);
            }
        });
        assertThat(wrong).isEmpty();
    }

    @Test
    void anUnclearEncodingIsNamedAsTheCause() {
        assertThatThrownBy(() -> json(JSON.replace("Plain", "미로").getBytes(Charset.forName("EUC-KR"))))
                .hasMessageContainingAll("encoding is unclear", "EUC-KR", "--encoding");
    }

    @Test
    void anUnclearEncodingInACommentDoesNoHarm() {
        assertThat(json((PLAIN + "# 미로").getBytes(Charset.forName("EUC-KR")))).isEqualTo(JSON);
    }

    @Test
    void aWrongOrUnknownNameOfAnEncodingIsRefused() {
        byte[] file = YAML.formatted("Свет").getBytes(Charset.forName("windows-1251"));
        assertThatThrownBy(() -> GameFiles.toUtf8(FileKind.LEVEL, file, "utf8"))
                .hasMessageContaining("line 3: This line is not valid UTF-8");
        assertThatThrownBy(() -> GameFiles.toUtf8(FileKind.LEVEL, file, "runes?"))
                .hasMessageContaining("No encoding has that name");
    }

    @Test
    void oneStrayByteLeavesTheRestUtf8AndItsLineIsNamed() {
        Parsed<Level> parsed = GameFiles.readNewLevel(withStrayByte(YAML.formatted("Éclair") + "# a~note"));

        assertThat(parsed.value().info().title()).isEqualTo("Éclair");
        assertThat(parsed.warnings()).singleElement().asString().startsWith("Line 9 ");
    }

    @Test
    void aStrayByteInTheWordsIsReadButNotPublished() {
        byte[] file = withStrayByte(YAML.formatted("Éclair") + "description: Caf~");

        assertThat(GameFiles.readLevel(file).value().info().title()).isEqualTo("Éclair");
        assertThatThrownBy(() -> GameFiles.readNewLevel(file)).hasMessageContainingAll("line 9, description", "U+FFFD");
    }

    @Test
    void whatAChatAddsIsReadPast() {
        assertThat(List.of(
                        "```yaml\n" + PLAIN + "```\n",
                        "Here is mine: try it!\n\n~~~\n" + PLAIN + "~~~\nHave fun",
                        "```json\n" + JSON + "```",
                        "```" + JSON + "```",
                        PLAIN.replace(": ", ":\u00A0"),
                        PLAIN.replace("height: ", "height:\u00A0").replace("  - ", "\u00A0\u00A0-\u00A0"),
                        "\u200B" + PLAIN.replace(", ", ",\u202F"),
                        JSON.replaceAll("\"([^\"]*)\"", "“$1”")))
                .allSatisfy(text -> assertThat(json(text.getBytes(UTF_8))).isEqualTo(JSON));
    }

    @Test
    void anErrorInsideAFenceKeepsItsLine() {
        assertThatThrownBy(() ->
                        json(("Look:\n```yaml\n" + PLAIN.replace("width: 3", "width: wide") + "```").getBytes(UTF_8)))
                .hasMessageStartingWith("line 6");
    }

    @Test
    void aFenceOrANoBreakSpaceInTheAuthorsWordsStays() {
        String description = "Attention\u00A0:\u00A0ici\n```\ncode\n```";
        String text = PLAIN + "description: |\n" + description.indent(2);

        assertThat(GameFiles.readLevel(text.getBytes(UTF_8)).value().info().description())
                .isEqualTo(description);
    }

    private static byte[] withStrayByte(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        bytes[text.substring(0, text.indexOf('~')).getBytes(UTF_8).length] = (byte) 0xE9;
        return bytes;
    }

    private static String json(byte[] file) {
        return GameFiles.toJson(GameFiles.readLevel(file).value());
    }
}

package proofplay.api.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    @ParameterizedTest
    @CsvSource({
        "windows-1250, Kočka",
        "windows-1251, Тёмный лабиринт",
        "windows-1252, Don’t go – “stay”",
        "KOI8-R, МОСТ",
        "GBK, 黑暗森林里的迷宫",
        "Shift_JIS, ソフトの表示能",
        "EUC-KR, 미로"
    })
    void aFileThatIsNotUnicodeIsRefusedWithItsLineUntilItsEncodingIsNamed(String encoding, String title) {
        byte[] file = YAML.formatted(title).replace("\n", "\r\n").getBytes(Charset.forName(encoding));

        assertThatThrownBy(() -> json(file))
                .hasMessage("line 3: This line is not valid UTF-8. Save the file as UTF-8.");
        assertThatThrownBy(() -> GameFiles.toUtf8(FileKind.LEVEL, file, ""))
                .hasMessageContainingAll("line 3", "--encoding");
        assertThat(json(GameFiles.toUtf8(FileKind.LEVEL, file, encoding))).isEqualTo(JSON.replace("Plain", title));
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
    void oneStrayByteIsRefusedEvenInACommentAndItsLineCanBeShown() {
        byte[] file = withStrayByte(YAML.formatted("Éclair") + "# a~note");

        assertThatThrownBy(() -> json(file)).hasMessageStartingWith("line 9: ");
        assertThat(GameFiles.text(file).value()).endsWith("# a\uFFFDnote");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8", "UTF-16LE", "UTF-32BE"})
    void aByteOrderMarkOutranksANamedEncoding(String form) {
        byte[] file = ("\uFEFF" + YAML.formatted("Kočka")).getBytes(Charset.forName(form));

        assertThat(json(GameFiles.toUtf8(FileKind.LEVEL, file, "windows-1251"))).contains("Kočka");
    }

    @Test
    void aCollectionIsInTheEncodingThatItsUserOrElseItsPrologNames() {
        String xml = "<?xml version='1.0' encoding='%s'?>\n<Title>Kočka</Title>";
        Charset czech = Charset.forName("windows-1250");

        assertThat(List.of(
                        GameFiles.collectionText(xml.formatted("windows-1250").getBytes(czech), ""),
                        GameFiles.collectionText(xml.formatted("ISO-8859-1").getBytes(czech), "windows-1250"),
                        GameFiles.collectionText(xml.formatted("utf-16").getBytes(UTF_8), "")))
                .allMatch(text -> text.contains("Kočka"));
        for (String text : List.of(xml.formatted("UTF-8"), "#@$.#\nTitle: Kočka")) {
            assertThatThrownBy(() -> GameFiles.collectionText(text.getBytes(czech), ""))
                    .hasMessageContainingAll("line 2", "--encoding");
        }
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

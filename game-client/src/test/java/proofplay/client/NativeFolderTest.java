package proofplay.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativeFolderTest {
    @ParameterizedTest
    @CsvSource({"Windows 11, Иван, true", "Windows 11, Björn, false", "Linux, Иван, false"})
    void librariesMoveOnlyWhereTheCodePageCannotSpellTheirFolder(String system, String user, boolean moved) {
        Properties properties = new Properties();
        properties.putAll(Map.of(
                "os.name", system, "native.encoding", "Cp1252", "user.name", user, "java.io.tmpdir", "C:\\Temp"));

        assertThat(NativeFolder.overrides(properties, Map.of("ProgramData", "D:\\Data"))
                        .values())
                .hasSize(moved ? 2 : 0)
                .allMatch(value -> value.matches("(D:.Data.proofplay-)?\\p{XDigit}+"));
    }
}

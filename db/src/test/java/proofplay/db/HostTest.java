package proofplay.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostTest {
    @ParameterizedTest
    @CsvSource({
        "Windows 11, UTF-8, C:\\Users\\Björn, true",
        "Windows 11, Cp1252, C:\\Users\\Bo, false",
        "Linux, ISO-8859-1, /home/björn, true",
        "Linux, UTF-8, /home/björn, false"
    })
    void aFolderThatInitdbCannotSpellIsRefusedWithAWayOut(
            String system, String encoding, String folder, boolean refused) {
        assertThat(new Host(system, encoding, "")
                        .objectionTo(folder)
                        .filter(why -> why.contains(folder) && why.contains("--data"))
                        .isPresent())
                .isEqualTo(refused);
    }

    @ParameterizedTest
    @CsvSource({"Windows 11, C:\\Windows;C:\\jdk\\bin", "Mac OS X, C:\\Windows"})
    void onlyWindowsIsLentJavasLibraries(String system, String path) {
        Map<String, String> environment = new HashMap<>(Map.of("Path", "C:\\Windows"));

        new Host(system, "UTF-8", "C:\\jdk").lendLibraries(environment);

        assertThat(environment).isEqualTo(Map.of("Path", path));
    }
}

package proofplay.cli.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import proofplay.db.Database;

class DataFolderTest {
    private static final String EXTERNAL = "jdbc:postgresql://db.example/site";

    @TempDir
    Path folder;

    @BeforeEach
    void leaveAnEmbeddedDatabase() throws IOException {
        Files.createDirectories(folder.resolve("database/cluster"));
    }

    @Test
    void anAbandonedEmbeddedDatabaseIsRefusedByName() throws IOException {
        with(EXTERNAL + "?password=hunter2").noteDatabase();
        DataFolder withoutUrl = with(null);

        assertThatThrownBy(() -> withoutUrl.withDatabase(database -> "backed up"))
                .hasMessageContainingAll("the embedded database in " + folder, EXTERNAL, "PROOFPLAY_DATABASE_URL")
                .hasMessageNotContaining("hunter2");
        assertThatThrownBy(withoutUrl::requireDatabaseToStartOn).hasMessageContaining(EXTERNAL);
        with(EXTERNAL).requireCurrentDatabase();
        withoutUrl.otherDatabase = true;
        withoutUrl.requireCurrentDatabase();
    }

    @Test
    void soIsAnExternalOneThatTheSiteHasLeft() throws IOException {
        with(null).noteDatabase();

        assertThatThrownBy(with(EXTERNAL)::requireCurrentDatabase).hasMessageContaining("Unset PROOFPLAY_DATABASE_URL");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            jdbc:postgresql://127.0.0.1:40001/postgres, true
            jdbc:postgresql://127.0.0.1:5432/postgres,  false
            jdbc:postgresql://db.example/site,          false
            """)
    void aFolderOfAnEarlierReleaseIsJudgedByItsLogs(String url, boolean embedded) throws IOException {
        Files.writeString(folder.resolve("database/server.log"), """
                LOG:  listening on IPv4 address "127.0.0.1", port 40001
                LOG:  listening on IPv4 address "127.0.0.1", port 40002
                """);
        Files.writeString(folder.resolve("level-service.log"), """
                {"message":"Database: jdbc:postgresql://127.0.0.1:40001/postgres (PostgreSQL 17.11)"}
                {"message":"Database: %s (PostgreSQL 17.11)"}
                """.formatted(url));

        assertThat(new LastDatabase(folder).read()).contains(embedded ? LastDatabase.EMBEDDED : url);
    }

    private DataFolder with(String url) {
        DataFolder data = new DataFolder(Optional.ofNullable(url).map(named -> new Database(named, "", "")));
        data.given = folder;
        return data;
    }
}

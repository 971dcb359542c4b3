package proofplay.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.support.JdbcUtils;
import org.springframework.util.StringUtils;
import proofplay.service.accounts.PersonalData;
import proofplay.testing.Samples;

/** Holds the map in docs/tables.md to the schema and the sources. */
class TableOwnersTest {
    private static final Path SOURCES = Samples.ROOT.resolve("level-service/src/main/java/proofplay/service");

    private final TestSite site = TestSite.shared();
    private final Map<String, String> owners = new HashMap<>();

    TableOwnersTest() throws IOException {
        Pattern.compile("(?m)^\\| `(\\w+)` \\| (\\w+) \\|")
                .matcher(Files.readString(Samples.ROOT.resolve("docs/tables.md")))
                .results()
                .forEach(row -> owners.put(row.group(1), row.group(2)));
    }

    @Test
    void everyTableHasAnOwner() throws Exception {
        assertThat(owners.keySet())
                .containsExactlyInAnyOrderElementsOf(
                        site.column(
                                "select tablename from pg_tables where schemaname = 'public' and tablename <> 'flyway_schema_history'"));
    }

    @Test
    void onlyItsOwnerWritesATable() throws IOException {
        // Only a migration fills this one.
        Map<String, Set<String>> writers = new HashMap<>(Map.of("art_file_alias", new HashSet<>(Set.of("art"))));
        try (Stream<Path> files = Files.walk(SOURCES)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                tablesWrittenBy(Files.readString(file))
                        .forEach(table -> writers.computeIfAbsent(table, first -> new HashSet<>())
                                .add(SOURCES.relativize(file).getName(0).toString()));
            }
        }

        assertThat(writers)
                .containsOnlyKeys(owners.keySet())
                .allSatisfy((table, features) -> assertThat(features).as(table).containsExactly(owners.get(table)));
    }

    @Test
    void aFeatureThatStoresSomethingAboutAnAccountExportsAndDeletesIt() throws Exception {
        List<String> handled = site.beans(PersonalData.class).stream()
                .map(data -> StringUtils.unqualify(data.getClass().getPackageName()))
                .toList();

        assertThat(site.column("select conrelid::regclass from pg_constraint where confrelid = 'account'::regclass"))
                .isNotEmpty()
                .map(owners::get)
                .isSubsetOf(handled);
    }

    /** Those that its SQL changes, or that its entity stands for, whether the SQL or JPQL names it. */
    private Stream<String> tablesWrittenBy(String source) {
        Map<String, String> renamed = Map.of(
                "audit_entry",
                "audit_log",
                "device_request",
                "device_code",
                "stored_page",
                "site_page",
                "stored_invitation",
                "invitation",
                "stored_provider",
                "provider",
                "stored_webhook",
                "webhook");
        return Pattern.compile("(?:insert into|update|delete from|\"delete|@Entity\\b[^{]*?\\bclass)\\s+(?!from)(\\w+)")
                .matcher(source)
                .results()
                .map(found -> JdbcUtils.convertPropertyNameToUnderscoreName(found.group(1)))
                .map(name -> renamed.getOrDefault(name, name))
                .filter(owners::containsKey);
    }
}

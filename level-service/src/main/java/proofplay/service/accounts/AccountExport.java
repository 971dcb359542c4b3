package proofplay.service.accounts;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;
import proofplay.api.Json;
import proofplay.service.ids.AccountId;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.SequenceWriter;

/** Writes all that is stored about an account as a ZIP archive, as it was at one moment. */
@Repository
class AccountExport {
    private final List<PersonalData> features;
    private final JdbcClient jdbc;

    AccountExport(List<PersonalData> features, JdbcClient jdbc) {
        this.features = features;
        this.jdbc = jdbc;
    }

    @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
    void write(AccountId account, OutputStream into) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(into)) {
            features.forEach(data -> data.export(new ZipArchive(jdbc, account, zip)));
        }
    }

    /** Rows are fetched a few at a time, since a level can have megabytes. */
    private record ZipArchive(JdbcClient jdbc, AccountId account, ZipOutputStream zip) implements PersonalData.Archive {
        @Override
        public void addRows(String name, String query) {
            add(name + ".json", new byte[0]);
            try (SequenceWriter rows = Json.MAPPER
                    .writerWithDefaultPrettyPrinter()
                    .without(StreamWriteFeature.AUTO_CLOSE_TARGET)
                    .writeValuesAsArray(zip)) {
                jdbc.sql("select row_to_json(found) from (" + query + ") found")
                        .param("account", account)
                        .withFetchSize(20)
                        .query(row -> {
                            rows.write(Json.MAPPER.readTree(row.getString(1)));
                        });
            }
        }

        @Override
        public void addFiles(String query) {
            jdbc.sql(query).param("account", account).withFetchSize(1).query(row -> {
                add(row.getString("name"), row.getBytes("content"));
            });
        }

        private void add(String name, byte[] start) {
            try {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(start);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}

package proofplay.service.settings;

import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The logo's one row, apart from the settings, which are read often. */
@Repository
class LogoRepository {
    private final JdbcClient jdbc;

    LogoRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Optional<byte[]> find() {
        return jdbc.sql("select png from site_logo")
                .query((row, number) -> row.getBytes(1))
                .optional();
    }

    void store(byte[] png) {
        jdbc.sql("insert into site_logo values (1, ?) on conflict (id) do update set png = excluded.png")
                .param(png)
                .update();
    }

    void delete() {
        jdbc.sql("delete from site_logo").update();
    }
}

package proofplay.service.http;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcUtils;
import org.springframework.stereotype.Component;
import proofplay.api.Json;
import proofplay.api.wire.Word;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

/** Runs SQL, and reads rows into records by column name. Rows travel as JSON, so a column can hold a nested record or a list. */
@Component
public class Sql {
    private static final JsonMapper ROWS = Json.MAPPER
            .rebuild()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .build();

    private final JdbcClient jdbc;

    Sql(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The rows of a query, or of a change with {@code returning}. Arguments fill its question marks, or one map fills its names. */
    public <T> List<T> list(Class<T> type, String sql, @Nullable Object... arguments) {
        return rows(
                (row, index) -> ROWS.readValue(row.getString(1), type),
                "with found as (" + sql + ") select row_to_json(found) from found",
                arguments);
    }

    /** The same, for a caller that reads each row itself. */
    public <T> List<T> rows(RowMapper<T> reader, String sql, @Nullable Object... arguments) {
        return bind(sql, arguments).query(reader).list();
    }

    public <T> Optional<T> first(Class<T> type, String sql, @Nullable Object... arguments) {
        return list(type, sql, arguments).stream().findFirst();
    }

    public <T> T one(Class<T> type, String sql, @Nullable Object... arguments) {
        return first(type, sql, arguments).orElseThrow();
    }

    /** The first column of every row where it is not null. */
    public <T> List<T> column(Class<T> type, String sql, @Nullable Object... arguments) {
        return bind(sql, arguments)
                .query((row, index) -> Optional.ofNullable(JdbcUtils.getResultSetValue(row, 1, type)))
                .list()
                .stream()
                .flatMap(Optional::stream)
                .map(type::cast)
                .toList();
    }

    /** The first column of the first row, unless there is none or it is null. */
    public <T> Optional<T> value(Class<T> type, String sql, @Nullable Object... arguments) {
        return column(type, sql, arguments).stream().findFirst();
    }

    public long number(String sql, @Nullable Object... arguments) {
        return value(Long.class, sql, arguments).orElseThrow();
    }

    public boolean exists(String sql, @Nullable Object... arguments) {
        return value(Boolean.class, "select exists (" + sql + ")", arguments).orElseThrow();
    }

    /** Hands over the first column of each row as it arrives. Outside a transaction, the driver fetches them all first. */
    public void each(Consumer<String> reader, String sql, @Nullable Object... arguments) {
        bind(sql, arguments).withFetchSize(20).query(row -> {
            reader.accept(row.getString(1));
        });
    }

    /** Returns how many rows changed. */
    public int update(String sql, @Nullable Object... arguments) {
        return bind(sql, arguments).update();
    }

    /** Makes transactions that name the same key take turns. */
    public void lock(String key) {
        column(Object.class, "select pg_advisory_xact_lock(hashtextextended(?, 0))", key);
    }

    private JdbcClient.StatementSpec bind(String sql, @Nullable Object... arguments) {
        JdbcClient.StatementSpec statement = jdbc.sql(sql);
        for (Object argument : arguments) {
            if (argument instanceof Map<?, ?> named) {
                named.forEach((name, value) -> statement.param(name.toString(), storable(value)));
            } else {
                statement.param(storable(argument));
            }
        }
        return statement;
    }

    private static @Nullable Object storable(@Nullable Object value) {
        return switch (value) {
            case null -> null;
            case Word word -> word.word();
            case Instant instant -> instant.atOffset(ZoneOffset.UTC);
            default -> value;
        };
    }
}

package proofplay.service.storage;

import java.lang.reflect.Constructor;
import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.postgresql.util.PGobject;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.GenericConverter;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.jdbc.core.DataClassRowMapper;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.support.JdbcUtils;
import proofplay.api.Json;
import proofplay.api.wire.Word;
import proofplay.service.ids.TypedId;

/**
 * Spring's row mapper, set up for this schema. The column {@code created_at} fills the record component {@code createdAt}, which may be a typed id,
 * a {@link Word}, a list for an array, or whatever a {@code json} column holds.
 */
public final class Rows {
    private static final DefaultConversionService CONVERSIONS = conversions();
    private static final ClassValue<RowMapper<?>> MAPPERS = new ClassValue<>() {
        @Override
        protected RowMapper<?> computeValue(Class<?> type) {
            return TypedId.class.isAssignableFrom(type)
                    ? (row, number) -> id(type, row.getObject(1))
                    : new RecordMapper<>(type);
        }
    };

    private static final ClassValue<Map<String, Object>> CONSTANTS = new ClassValue<>() {
        @Override
        protected Map<String, Object> computeValue(Class<?> type) {
            return Stream.<Object>of(type.getEnumConstants())
                    .collect(Collectors.toMap(constant -> ((Word) constant).word(), constant -> constant));
        }
    };

    private static final ClassValue<Constructor<?>> ID_CONSTRUCTORS = new ClassValue<>() {
        @Override
        protected Constructor<?> computeValue(Class<?> type) {
            return type.getConstructors()[0];
        }
    };

    private Rows() {}

    /** Reads a record from each row, or an id from its first column. */
    @SuppressWarnings("unchecked")
    public static <T> RowMapper<T> of(Class<T> type) {
        return (RowMapper<T>) MAPPERS.get(type);
    }

    /** The constant of a {@link Word} that a column names. */
    public static <T> T constant(Class<T> type, String word) {
        return type.cast(Objects.requireNonNull(CONSTANTS.get(type).get(word), word));
    }

    /** The typed id around a column's value. */
    static <T> T id(Class<T> type, Object value) {
        try {
            return type.cast(ID_CONSTRUCTORS.get(type).newInstance(value));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(type + " is not a record around one value", e);
        }
    }

    private static DefaultConversionService conversions() {
        DefaultConversionService conversions = new DefaultConversionService();
        conversions.addConverter(new Conversion(
                PGobject.class,
                Object.class,
                (json, target) -> Json.MAPPER.readValue(
                        json.toString(),
                        Json.MAPPER.constructType(target.getResolvableType().getType()))));
        conversions.addConverter(new Conversion(
                String.class, Enum.class, (word, target) -> constant(target.getType(), word.toString())));
        return conversions;
    }

    private record Conversion(Class<?> from, Class<?> to, BiFunction<Object, TypeDescriptor, Object> function)
            implements GenericConverter {
        @Override
        public Set<ConvertiblePair> getConvertibleTypes() {
            return Set.of(new ConvertiblePair(from, to));
        }

        @Override
        public @Nullable Object convert(@Nullable Object value, TypeDescriptor source, TypeDescriptor target) {
            return value == null ? null : function.apply(value, target);
        }
    }

    /** Left alone, the mapper learns each column's spelling and type from an exception, in every row. */
    private static final class RecordMapper<T> extends DataClassRowMapper<T> {
        RecordMapper(Class<T> type) {
            super(type);
            setConversionService(CONVERSIONS);
        }

        @Override
        protected String lowerCaseName(@Nullable String name) {
            return JdbcUtils.convertPropertyNameToUnderscoreName(name);
        }

        @Override
        protected @Nullable Object getColumnValue(ResultSet row, int column, Class<?> type) throws SQLException {
            Object value = row.getObject(column);
            if (value != null && TypedId.class.isAssignableFrom(type)) {
                return id(type, value);
            }
            return value instanceof Array array ? array.getArray() : value;
        }
    }
}

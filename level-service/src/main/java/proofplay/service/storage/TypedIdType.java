package proofplay.service.storage;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import org.hibernate.type.descriptor.WrapperOptions;
import org.hibernate.usertype.EnhancedUserType;
import org.jspecify.annotations.Nullable;
import proofplay.service.ids.TypedId;

/** Teaches Hibernate one kind of id. A converter would do, but JPA allows none on a primary key. */
final class TypedIdType<T extends TypedId> implements EnhancedUserType<T> {
    private final Class<T> type;
    private final boolean text;

    TypedIdType(Class<T> type) {
        this.type = type;
        text = type.getRecordComponents()[0].getType() == String.class;
    }

    @Override
    public int getSqlType() {
        return text ? Types.VARCHAR : Types.BIGINT;
    }

    @Override
    public Class<T> returnedClass() {
        return type;
    }

    @Override
    public @Nullable T nullSafeGet(ResultSet row, int column, WrapperOptions options) throws SQLException {
        Object value = row.getObject(column);
        return value == null ? null : Rows.id(type, value);
    }

    @Override
    public void nullSafeSet(PreparedStatement statement, @Nullable T id, int index, WrapperOptions options)
            throws SQLException {
        statement.setObject(index, id == null ? null : id.value(), getSqlType());
    }

    @Override
    public String toSqlLiteral(T id) {
        return text ? "'" + id.toString().replace("'", "''") + "'" : id.toString();
    }

    @Override
    public String toString(T id) {
        return id.toString();
    }

    @Override
    public T fromStringValue(CharSequence id) {
        return Rows.id(type, text ? id.toString() : Long.valueOf(id.toString()));
    }

    @Override
    public T deepCopy(T id) {
        return id;
    }

    @Override
    public boolean isMutable() {
        return false;
    }
}

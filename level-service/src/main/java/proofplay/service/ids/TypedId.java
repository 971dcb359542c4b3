package proofplay.service.ids;

import java.io.Serializable;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.springframework.jdbc.support.SqlValue;

/** A record around one {@code Long} or {@code String}. Entities, query parameters and rows take every type that is listed here. */
public sealed interface TypedId extends SqlValue, Serializable
        permits AccountId,
                ArtPackId,
                AuditEntryId,
                BoardId,
                CaseId,
                CollectionId,
                CollectionItemId,
                CommentId,
                DraftId,
                LevelId,
                NotificationId,
                ReportId,
                RunId,
                TokenId,
                VersionId {
    Object value();

    @Override
    default void setValue(PreparedStatement statement, int index) throws SQLException {
        statement.setObject(index, value());
    }

    @Override
    default void cleanup() {}
}

package proofplay.service.publishing;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;
import proofplay.rules.Game;
import proofplay.rules.Games;
import proofplay.rules.Level;
import proofplay.rules.LevelInfo;
import proofplay.service.accounts.Account;

/** A level's identity, which outlasts its versions. Change one only while holding {@link Levels#lock}. */
@Entity
@Table(name = "level")
public class StoredLevel {
    @Id
    private String id = "";

    private long authorId;
    private String game = "";
    String title = "";
    String description = "";

    @JdbcTypeCode(SqlTypes.ARRAY)
    List<String> tags = List.of();

    private int lastNumber;
    private @Nullable Integer publishedNumber;
    private @Nullable Instant publishedAt;

    protected StoredLevel() {}

    StoredLevel(String id, Account author, Level first) {
        this.id = id;
        authorId = author.id();
        game = first.game().id();
        describe(first.info());
    }

    public String id() {
        return id;
    }

    public Game game() {
        return Games.find(game).orElseThrow();
    }

    public boolean isBy(@Nullable Account account) {
        return account != null && account.id() == authorId;
    }

    boolean isListed() {
        return publishedAt != null;
    }

    int nextNumber() {
        return ++lastNumber;
    }

    /** Verdicts can come out of order, so the highest number wins. Only a first publication counts as new. */
    void publish(int number, LevelInfo info, Instant when) {
        if (publishedNumber == null || number > publishedNumber) {
            publishedNumber = number;
            describe(info);
        }
        if (publishedAt == null) {
            publishedAt = when;
        }
    }

    private void describe(LevelInfo info) {
        title = info.title();
        description = info.description();
        tags = info.tags();
    }
}

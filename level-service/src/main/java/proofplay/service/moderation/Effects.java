package proofplay.service.moderation;

import java.util.Objects;
import org.springframework.stereotype.Component;
import proofplay.api.wire.moderation.Measure;
import proofplay.api.wire.moderation.Subject;
import proofplay.service.http.Sql;
import proofplay.service.publishing.Listing;
import proofplay.service.ranking.Tally;
import proofplay.service.runs.Runs;

/** Makes the stored state of a thing agree with the measures in force on it. */
@Component
class Effects {
    private final Sql sql;
    private final AuditLog log;
    private final Runs runs;
    private final Tally tally;
    private final Listing listing;

    Effects(Sql sql, AuditLog log, Runs runs, Tally tally, Listing listing) {
        this.sql = sql;
        this.log = log;
        this.runs = runs;
        this.tally = tally;
        this.listing = listing;
    }

    void apply(Measure measure, Target target) {
        boolean on = !log.inForce(measure, target).isEmpty();
        switch (measure) {
            case HIDE -> set(target, "hidden", on);
            case LOCK_COMMENTS -> set(target, "comments_locked", on);
            case REMOVE_ART -> set(target, "art_removed", on);
            case PICK -> set(target, "picked", on);
            case APPROVE -> set(target, "held", !on);
            case BAN -> set(target, "banned", on);
            case STRIKE -> runs.strike(Long.parseLong(target.id()), Objects.requireNonNull(target.level()), on);
            case DISCARD_RATINGS -> {
                set(target, "ratings_discarded", on);
                sql.column(
                                String.class,
                                "select level_id from rating where account_id = ? order by level_id",
                                target.owner())
                        .forEach(tally::recount);
            }
            case SUSPEND ->
                sql.update(
                        "update account a set suspended_until = (select max(until) from measure_in_force where action = ? and account_id = a.id) where id = ?",
                        measure,
                        target.owner());
            case DISMISS, WARN -> {}
        }
        if (target.kind() == Subject.Kind.LEVEL) {
            listing.announce(target.id(), null);
        }
    }

    /** What a measure did, to follow the name of its subject. */
    static String describe(Measure measure) {
        return switch (measure) {
            case DISMISS -> "was found to break no rule";
            case HIDE -> "was hidden";
            case LOCK_COMMENTS -> "had its comments locked";
            case REMOVE_ART -> "had its art removed";
            case STRIKE -> "was struck from the leaderboards";
            case DISCARD_RATINGS -> "had its ratings discarded";
            case PICK -> "was made a staff pick";
            case APPROVE -> "was approved";
            case WARN -> "was warned";
            case SUSPEND -> "was suspended";
            case BAN -> "was banned";
        };
    }

    /** Each kind of subject is stored in the table of its name. */
    private void set(Target target, String column, boolean value) {
        sql.update(
                "update " + target.kind().word() + " set " + column + " = ? where id = ?",
                value,
                target.kind() == Subject.Kind.LEVEL ? target.id() : Long.valueOf(target.id()));
    }
}

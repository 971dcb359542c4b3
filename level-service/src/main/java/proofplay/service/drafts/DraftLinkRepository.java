package proofplay.service.drafts;

import java.lang.annotation.Target;
import java.util.Optional;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.service.ids.AccountId;
import proofplay.service.ids.DraftId;
import proofplay.service.ids.LevelId;
import proofplay.service.ids.VersionId;
import proofplay.service.publishing.DraftOrigins;
import proofplay.service.publishing.RemixPermission;
import proofplay.service.publishing.VersionPublished;
import proofplay.service.publishing.VersionUploaded;
import proofplay.service.storage.Rows;

/** Ties drafts to the levels that they are uploaded as, so that a second upload from one draft never makes a second level. */
@Repository
class DraftLinkRepository implements DraftOrigins {
    private final JdbcClient jdbc;

    DraftLinkRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public Optional<Target> target(AccountId author, DraftId draft) {
        return jdbc.sql("""
            select coalesce(d.updates, v.level_id) as level, case when d.updates is not null then d.base_version end as base
            from draft d left join level_version v on v.id = d.sent_version_id
            where d.id = ? and d.account_id = ? and coalesce(d.updates, v.level_id) is not null""").params(draft, author).query(Rows.of(Target.class)).optional();
    }

    @Override
    public Optional<RemixPermission> permission(AccountId author, LevelId source) {
        return jdbc.sql("""
            select remix_of as source, shares_alike from draft
            where account_id = ? and remix_of = ? and shares_alike is not null order by shares_alike limit 1""")
                .params(author, source)
                .query(Rows.of(RemixPermission.class))
                .optional();
    }

    /** The permission that one of the author's published remixes was made under. */
    Optional<RemixPermission> usedPermission(AccountId author, LevelId source) {
        return jdbc.sql(
                        "select remix_of as source, shares_alike from level where author_id = ? and remix_of = ? order by shares_alike limit 1")
                .params(author, source)
                .query(Rows.of(RemixPermission.class))
                .optional();
    }

    @EventListener
    void link(VersionUploaded event) {
        if (event.draft() == null) {
            return;
        }
        jdbc.sql(
                        "update draft set sent_version_id = :version where id = :draft and account_id = :author and coalesce(updates, :level) = :level")
                .param("version", event.version().id())
                .param("draft", event.draft())
                .param("author", event.author().id())
                .param("level", event.version().level().id())
                .update();
        if (event.version().isPublished()) {
            continueFrom(event.version().id());
        }
    }

    @EventListener
    void published(VersionPublished event) {
        continueFrom(event.version());
    }

    /** A draft that outlasts its publication is that of the level's next version. Its base moves on unless the version has other details than it. */
    private void continueFrom(VersionId published) {
        jdbc.sql("""
            update draft d set updates = v.level_id, base_version = case when v.sent_details is null then v.number else d.base_version end
            from level_version v where v.id = ? and d.sent_version_id = v.id""").param(published).update();
    }
}

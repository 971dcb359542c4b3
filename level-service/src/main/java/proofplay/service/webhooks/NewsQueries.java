package proofplay.service.webhooks;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import proofplay.api.wire.site.Webhook;
import proofplay.service.settings.PublicAddress;
import proofplay.service.storage.Rows;

/** Reads what a delivery tells at the moment of sending. A level that is not listed then, or a run that is struck, gives nothing. */
@Repository
class NewsQueries {
    private final JdbcClient jdbc;
    private final PublicAddress site;

    NewsQueries(JdbcClient jdbc, PublicAddress site) {
        this.jdbc = jdbc;
        this.site = site;
    }

    private record RunRow(String levelId, String player, Map<String, Long> metrics) {}

    Optional<News> of(DeliveryRepository.Waiting delivery, String siteName) {
        Webhook.Event event = delivery.event();
        Instant when = delivery.createdAt();
        String id = delivery.subject();
        List<String> detail = List.of(delivery.detail().split(" ", -1));
        return switch (event) {
            case TEST -> Optional.of(new News(event, when, siteName, null, null, null));
            case LEVEL, PICK ->
                level(id, event == Webhook.Event.PICK).map(level -> new News(event, when, siteName, level, null, null));
            case RECORD ->
                run(Long.parseLong(id))
                        .flatMap(run -> level(run.levelId(), false)
                                .map(level -> new News(
                                        event,
                                        when,
                                        siteName,
                                        level,
                                        new News.Run(id, run.player(), run.metrics(), detail, site.of("/runs/" + id)),
                                        null)));
            case CASE ->
                Optional.of(new News(
                        event,
                        when,
                        siteName,
                        null,
                        null,
                        new News.Case(
                                Long.parseLong(id), detail.get(0), detail.get(1), site.of("/admin/cases/" + id))));
        };
    }

    private Optional<News.ListedLevel> level(String id, boolean picked) {
        return jdbc.sql("""
                select l.id, l.title, l.description, a.username as author, l.game, l.published_number as version, :site || '/levels/' || l.id as url,
                       :site || '/api/v1/levels/' || l.id || '/versions/' || l.published_number || '/thumbnail' as thumbnail
                from level l join account a on a.id = l.author_id, site_settings s
                where l.id = :id and l.listed and (l.picked or not :picked) and l.game <> all(s.withheld_games)""")
                .param("site", site.of(""))
                .param("id", id)
                .param("picked", picked)
                .query(Rows.of(News.ListedLevel.class))
                .optional();
    }

    private Optional<RunRow> run(long id) {
        return jdbc.sql("""
                select v.level_id, a.username as player, r.metrics
                from run r join level_version v on v.id = r.board_id join account a on a.id = r.player_id
                where r.id = ? and not r.struck""").param(id).query(Rows.of(RunRow.class)).optional();
    }
}

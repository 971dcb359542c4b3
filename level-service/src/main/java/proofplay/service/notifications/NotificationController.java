package proofplay.service.notifications;

import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Who.SIGNED_IN;

import org.springdoc.core.annotations.ParameterObject;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.Page;
import proofplay.api.wire.community.Notice;
import proofplay.service.access.Allow;
import proofplay.service.accounts.Account;
import proofplay.service.http.Paging;
import proofplay.service.http.Sql;
import proofplay.service.ranking.Cards;

/** Reading notifications. */
@RestController
@RequestMapping("/api/v1/me/notifications")
class NotificationController {
    private final Sql sql;

    NotificationController(Sql sql) {
        this.sql = sql;
    }

    @Allow(SIGNED_IN)
    @GetMapping
    Page<Notice> notifications(@AuthenticationPrincipal Account caller, @ParameterObject Paging paging) {
        return paging.page(
                sql.list(Notice.class, """
    select n.id, n.kind, n.message, n.read, n.created_at, (select username from account where id = n.actor_id) as actor,
        (select %s from level l where l.id = n.level_id
            and (l.listed or l.author_id = n.account_id or (l.reachable and n.kind <> 'new-level'))) as level
    from notification n where n.account_id = ? and n.id < ? order by n.id desc limit ?""".formatted(Cards.LINK), caller.id(), paging.before(), paging.rows()),
                Notice::id);
    }

    @Allow(SIGNED_IN)
    @PutMapping("/{upTo}/read")
    @ResponseStatus(NO_CONTENT)
    void markRead(@AuthenticationPrincipal Account caller, @PathVariable long upTo) {
        sql.update(
                "update notification set read = true where account_id = ? and not read and id <= ?", caller.id(), upTo);
    }
}

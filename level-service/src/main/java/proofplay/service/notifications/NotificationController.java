package proofplay.service.notifications;

import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Authority.SIGNED_IN;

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
import proofplay.service.access.Caller;
import proofplay.service.http.Paging;
import proofplay.service.ids.NotificationId;

/** Reading notifications. */
@RestController
@RequestMapping("/api/v1/me/notifications")
class NotificationController {
    private final Notifications notifications;

    NotificationController(Notifications notifications) {
        this.notifications = notifications;
    }

    @Allow(SIGNED_IN)
    @GetMapping
    Page<Notice> notifications(@AuthenticationPrincipal Caller caller, @ParameterObject Paging paging) {
        return notifications.of(caller.id(), paging);
    }

    @Allow(SIGNED_IN)
    @PutMapping("/{upTo}/read")
    @ResponseStatus(NO_CONTENT)
    void markRead(@AuthenticationPrincipal Caller caller, @PathVariable long upTo) {
        notifications.markRead(caller.id(), new NotificationId(upTo));
    }
}

package proofplay.service.comments;

import static org.springframework.http.HttpStatus.CREATED;
import static org.springframework.http.HttpStatus.NO_CONTENT;
import static proofplay.service.access.Authority.ANYONE;
import static proofplay.service.access.Authority.MEMBER;
import static proofplay.service.access.Authority.MODERATOR;
import static proofplay.service.access.Authority.SIGNED_IN;

import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import proofplay.api.wire.Page;
import proofplay.api.wire.community.Comment;
import proofplay.api.wire.community.EarlierText;
import proofplay.service.access.Allow;
import proofplay.service.access.Caller;
import proofplay.service.http.Input;
import proofplay.service.http.Paging;
import proofplay.service.ids.CommentId;
import proofplay.service.ratelimits.Limit;
import proofplay.service.ratelimits.RateLimited;

/** Posting, reading, editing and deleting comments. */
@RestController
@RequestMapping("/api/v1")
class CommentController {
    private final Comments comments;

    CommentController(Comments comments) {
        this.comments = comments;
    }

    @Allow(ANYONE)
    @GetMapping("/levels/{id}/comments")
    Page<Comment> comments(
            @AuthenticationPrincipal @Nullable Caller caller, @PathVariable String id, @ParameterObject Paging paging) {
        return comments.under(id, caller, paging);
    }

    @Allow(MEMBER)
    @RateLimited(Limit.COMMENTS)
    @PostMapping("/levels/{id}/comments")
    @ResponseStatus(CREATED)
    Comment post(@AuthenticationPrincipal Caller caller, @PathVariable String id, @RequestBody Comment.Text given) {
        return comments.own(comments.post(caller, id, given), caller);
    }

    @Allow(MEMBER)
    @RateLimited(Limit.COMMENTS)
    @PatchMapping("/comments/{comment}")
    Comment edit(
            @AuthenticationPrincipal Caller caller, @PathVariable String comment, @RequestBody Comment.Text given) {
        CommentId id = new CommentId(Input.id(comment));
        comments.edit(caller, id, given.body());
        return comments.own(id, caller);
    }

    @Allow(MODERATOR)
    @GetMapping("/comments/{comment}/history")
    Page<EarlierText> history(@AuthenticationPrincipal Caller caller, @PathVariable String comment) {
        return new Page<>(comments.earlierTexts(caller, new CommentId(Input.id(comment))), null);
    }

    @Allow(SIGNED_IN)
    @DeleteMapping("/comments/{comment}")
    @ResponseStatus(NO_CONTENT)
    void deleteComment(@AuthenticationPrincipal Caller caller, @PathVariable String comment) {
        comments.delete(caller, new CommentId(Input.id(comment)));
    }
}

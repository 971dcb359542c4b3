package proofplay.api.client;

import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Page;
import proofplay.api.wire.community.BlockedMember;
import proofplay.api.wire.community.Comment;
import proofplay.api.wire.community.EarlierText;
import proofplay.api.wire.community.HeldRecord;
import proofplay.api.wire.community.Notice;
import proofplay.api.wire.community.Profile;
import proofplay.api.wire.moderation.SiteStatus;
import tools.jackson.core.type.TypeReference;

/** Calls about people, comments and notifications. */
public final class Community {
    private final Transport transport;

    Community(Transport transport) {
        this.transport = transport;
    }

    public Profile profile(String name) {
        return transport.get(Route.of("accounts", name), new TypeReference<>() {});
    }

    public void describeMe(String bio) {
        transport.send("PUT", Route.of("me", "profile"), Body.json(new Profile.Edit(bio)));
    }

    public Page<HeldRecord> records(String name, @Nullable String cursor) {
        return transport.get(Route.of("accounts", name, "records").with("cursor", cursor), new TypeReference<>() {});
    }

    public void follow(String name, boolean follow) {
        transport.send(follow ? "PUT" : "DELETE", Route.of("me", "follows", name), null);
    }

    public void block(String name, boolean block) {
        transport.send(block ? "PUT" : "DELETE", Route.of("me", "blocks", name), null);
    }

    /** All whom the caller has blocked, newest first. */
    public Page<BlockedMember> blocks() {
        return transport.get(Route.of("me", "blocks"), new TypeReference<>() {});
    }

    /** The site's moderators and admins. */
    public Page<SiteStatus.Staff> staff() {
        return transport.get(Route.of("staff"), new TypeReference<>() {});
    }

    /** A level's comments, newest first, each followed by its replies, oldest first. */
    public Page<Comment> comments(String level, @Nullable String cursor) {
        return transport.get(Route.of("levels", level, "comments").with("cursor", cursor), new TypeReference<>() {});
    }

    public Comment comment(String level, String markdown) {
        return transport.call(
                "POST",
                Route.of("levels", level, "comments"),
                Body.json(new Comment.Text(markdown)),
                new TypeReference<>() {});
    }

    public Comment reply(String level, long comment, String markdown) {
        return transport.call(
                "POST",
                Route.of("levels", level, "comments"),
                Body.json(new Comment.Text(markdown, comment)),
                new TypeReference<>() {});
    }

    public Comment editComment(long id, String markdown) {
        return transport.call(
                "PATCH", Route.of("comments", id), Body.json(new Comment.Text(markdown)), new TypeReference<>() {});
    }

    /** For moderators: what a comment said before its edits, newest first. */
    public Page<EarlierText> earlierTexts(long id) {
        return transport.get(Route.of("comments", id, "history"), new TypeReference<>() {});
    }

    /** Deletes the caller's own comment, or removes another's from the caller's level. */
    public void deleteComment(long id) {
        transport.send("DELETE", Route.of("comments", id), null);
    }

    public Page<Notice> notifications(@Nullable String cursor) {
        return transport.get(Route.of("me", "notifications").with("cursor", cursor), new TypeReference<>() {});
    }

    /** Marks a notification, and all before it, as read. */
    public void markRead(long upTo) {
        transport.send("PUT", Route.of("me", "notifications", upTo, "read"), null);
    }
}

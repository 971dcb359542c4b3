package proofplay.api.client;

import org.jspecify.annotations.Nullable;
import proofplay.api.wire.Page;
import proofplay.api.wire.community.Comment;
import proofplay.api.wire.community.HeldRecord;
import proofplay.api.wire.community.Notice;
import proofplay.api.wire.community.Profile;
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

    /** A level's comments, newest first. */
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

package proofplay.web.level;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.quiet;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import proofplay.api.wire.LevelChanges;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.Page;
import proofplay.api.wire.Role;
import proofplay.api.wire.community.Comment;
import proofplay.api.wire.moderation.Subject;
import proofplay.web.edge.Visitor;
import proofplay.web.moderation.EarlierTexts;
import proofplay.web.moderation.Reporting;
import proofplay.web.parts.Address;
import proofplay.web.parts.Form;
import proofplay.web.parts.PagedList;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;

/** A level's comments, newest first and each above its replies, under the box in which to write one. */
final class CommentsPanel extends Div {
    private static final int LONGEST = 2000;

    private final Visitor visitor;
    private final LevelSummary level;
    private final PagedList<Comment> list;
    private long lastThread;

    CommentsPanel(Visitor visitor, Address address, LevelSummary level, Page<Comment> first) {
        this.visitor = visitor;
        this.level = level;
        setClassName("panel");
        list = new PagedList<>(
                address,
                "comments",
                "list",
                PagedList.startingWith(first, this::page),
                this::inThread,
                tr("No comments yet."));
        Div head = box("row spread", new H2(tr("Comments")));
        if (visitor.is(level.author())) {
            head.add(quiet(level.commentsClosed() ? tr("Open comments") : tr("Close comments"), () -> {
                visitor.api().authoring().edit(level.id(), LevelChanges.ofCommentsClosed(!level.commentsClosed()));
                Parts.refresh();
            }));
        }
        add(head, composer(), list);
    }

    private Component composer() {
        if (level.commentsLocked()) {
            return muted(tr("A moderator has locked the comments on this level."));
        }
        if (level.commentsClosed()) {
            return muted(tr("Its author has closed the comments on this level."));
        }
        if (visitor.me().isEmpty()) {
            return link(Parts.signIn("levels/" + level.id()), tr("Sign in to comment"));
        }
        TextArea words = words(tr("Your comment"));
        Runnable sent = keepUnsent(words, level.id());
        return new Form(
                tr("Post"),
                () -> {
                    visitor.api().community().comment(level.id(), words.getValue());
                    sent.run();
                    words.clear();
                    list.refresh();
                },
                words);
    }

    private Page<Comment> page(@Nullable String cursor) {
        if (cursor == null) {
            lastThread = 0;
        }
        return visitor.api().community().comments(level.id(), cursor);
    }

    /** Replies keep their place under a comment that is gone. */
    private Component inThread(Comment comment) {
        boolean reply = comment.thread() != comment.id();
        boolean orphan = reply && comment.thread() != lastThread;
        lastThread = comment.thread();
        Div entry = box("stack tight entry" + (reply ? " reply" : ""), head(comment), body(comment));
        return orphan ? box("entry", text("muted small", tr("This comment is gone.")), entry) : entry;
    }

    private Div head(Comment comment) {
        Div head = box("row", Parts.member(comment.author()));
        if (comment.author().equals(level.author())) {
            head.add(text("badge", tr("Author")));
        }
        if (comment.replyToAuthor() != null && !Objects.equals(comment.replyTo(), comment.thread())) {
            head.add(muted(tr("to {0}", comment.replyToAuthor())));
        }
        head.add(muted(Words.ago(comment.createdAt()) + (comment.editedAt() == null ? "" : " · " + tr("edited"))));
        if (comment.hidden()) {
            head.add(text("badge bad", tr("Hidden by a moderator")));
        }
        if (comment.removed()) {
            head.add(text("badge bad", tr("Removed by the level's author")));
        }
        if (comment.deleted()) {
            head.add(text("badge bad", tr("Deleted, and kept as evidence")));
        }
        head.add(actions(comment));
        return head;
    }

    private static Component body(Comment comment) {
        Div body = box("comment");
        body.getElement().setAttribute("dir", "auto");
        // level-service renders this, and lets none of the writer's markup through.
        body.getElement().setProperty("innerHTML", comment.html());
        return comment.blocked()
                ? Parts.styled("folded", new NativeDetails(tr("You have blocked this member. Show the comment"), body))
                : body;
    }

    private Div actions(Comment comment) {
        Div actions = Reporting.buttons(
                visitor, new Subject(Subject.Kind.COMMENT, String.valueOf(comment.id())), comment.author());
        actions.addClassName("actions");
        boolean shown = !comment.hidden() && !comment.removed() && !comment.deleted();
        boolean open = shown && !level.commentsLocked() && !level.commentsClosed() && visitor.actsAs(Role.MEMBER);
        if (visitor.is(comment.author()) && !comment.deleted()) {
            actions.addComponentAsFirst(quiet(
                    tr("Delete"),
                    tr("Delete your comment"),
                    () -> delete(comment, tr("Delete this comment?"), tr("Delete"), tr("Replies to it stay."))));
            if (open) {
                actions.addComponentAsFirst(quiet(tr("Edit"), tr("Edit your comment"), () -> edit(comment)));
            }
        } else if (visitor.is(level.author()) && shown) {
            actions.addComponentAsFirst(
                    quiet(
                            tr("Remove"),
                            tr("Remove the comment by {0}", comment.author()),
                            () -> delete(
                                    comment,
                                    tr("Remove this comment from your level?"),
                                    tr("Remove"),
                                    tr(
                                            "Only its writer and moderators will see it. To keep its writer from commenting again, block them from their profile."))));
        }
        if (open) {
            actions.addComponentAsFirst(quiet(tr("Reply"), tr("Reply to {0}", comment.author()), () -> reply(comment)));
        }
        if (comment.editedAt() != null
                && visitor.actsAs(Role.MODERATOR)
                && (!visitor.is(comment.author()) || visitor.isOnlyStaff())) {
            actions.add(quiet(
                    tr("Edits"),
                    tr("Earlier texts of this comment"),
                    () -> Form.tell(tr("Earlier texts"), EarlierTexts.of(visitor.api(), comment.id()))));
        }
        return actions;
    }

    private void reply(Comment comment) {
        TextArea words = words(tr("Your reply"));
        Runnable sent = keepUnsent(words, "reply-" + comment.id());
        Form.ask(
                tr("Reply to {0}", comment.author()),
                tr("Post reply"),
                () -> {
                    visitor.api().community().reply(level.id(), comment.id(), words.getValue());
                    sent.run();
                    list.reload();
                },
                box("quoted", body(comment)),
                words);
        words.focus();
    }

    private void edit(Comment comment) {
        TextArea words = words(tr("Comment"));
        words.setValue(comment.body());
        Form.ask(
                tr("Edit your comment"),
                tr("Save"),
                () -> {
                    visitor.api().community().editComment(comment.id(), words.getValue());
                    list.reload();
                },
                words,
                text("muted small", tr("It is marked as edited, and moderators can read what it said before.")));
        words.focus();
    }

    private void delete(Comment comment, String question, String action, String effect) {
        Form.ask(
                question,
                action,
                () -> {
                    visitor.api().community().deleteComment(comment.id());
                    list.reload();
                },
                muted(effect));
    }

    private static TextArea words(String label) {
        TextArea words = Form.lines(label, LONGEST);
        words.setHelperText(tr("Markdown works. Put spoilers between || and ||."));
        return words;
    }

    /** Has unsent.js keep what is typed into a field, until what this returns is run. */
    private static Runnable keepUnsent(TextArea words, String name) {
        words.getElement().executeJs("site.keepUnsent(this, $0)", name);
        return () -> UI.getCurrent().getPage().executeJs("site.forgetUnsent($0)", name);
    }
}

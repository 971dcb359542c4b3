package proofplay.web.level;

import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.link;
import static proofplay.web.parts.Parts.muted;
import static proofplay.web.parts.Parts.quiet;
import static proofplay.web.parts.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.TextArea;
import proofplay.api.wire.LevelSummary;
import proofplay.api.wire.community.Comment;
import proofplay.api.wire.moderation.Subject;
import proofplay.web.edge.Visitor;
import proofplay.web.moderation.Reporting;
import proofplay.web.parts.Form;
import proofplay.web.parts.PagedList;
import proofplay.web.parts.Parts;
import proofplay.web.parts.Words;

/** A level's comments, newest first, under the box in which to write one. */
final class CommentsPanel extends Div {
    private final Visitor visitor;
    private final PagedList<Comment> list;

    CommentsPanel(Visitor visitor, LevelSummary level) {
        this.visitor = visitor;
        setClassName("panel");
        list = new PagedList<>(
                "list",
                cursor -> visitor.api().community().comments(level.id(), cursor),
                this::entry,
                "No comments yet.");
        TextArea words = Form.lines("Your comment", 2000);
        words.setHelperText("Markdown works. Put spoilers between || and ||.");
        add(new H2("Comments"));
        if (level.commentsLocked()) {
            add(muted("A moderator has locked the comments on this level."));
        } else if (visitor.me().isEmpty()) {
            add(link(Parts.signIn("levels/" + level.id()), "Sign in to comment"));
        } else {
            add(new Form(
                    "Post",
                    () -> {
                        visitor.api().community().comment(level.id(), words.getValue());
                        words.clear();
                        list.refresh();
                    },
                    words));
        }
        add(list);
    }

    private Component entry(Comment comment) {
        Div head = box("row", Parts.member(comment.author()), muted(Words.ago(comment.createdAt())));
        if (comment.hidden()) {
            head.add(text("badge bad", "Hidden by a moderator"));
        }
        Div actions = Reporting.buttons(
                visitor, new Subject(Subject.Kind.COMMENT, String.valueOf(comment.id())), comment.author());
        if (visitor.is(comment.author())) {
            actions.add(quiet(
                    "Delete",
                    "Delete your comment",
                    () -> Form.ask("Delete this comment?", "Delete", () -> {
                        visitor.api().community().deleteComment(comment.id());
                        list.refresh();
                    })));
        }
        head.add(actions);
        Div body = box("comment");
        // level-service renders this, and lets none of the writer's markup through.
        body.getElement().setProperty("innerHTML", comment.html());
        return box("stack tight entry", head, body);
    }
}

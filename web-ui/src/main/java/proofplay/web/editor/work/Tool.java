package proofplay.web.editor.work;

import com.vaadin.flow.component.Component;

/** One way of editing the work. It shows what it is given, and hands every change back. */
public interface Tool {
    /** The word on its tab. */
    String name();

    Component view();

    void show(Work work);

    /** Whether it draws the level itself, so that no preview is needed beside it. */
    default boolean pictures() {
        return false;
    }
}

package proofplay.web.parts;

import static proofplay.view.Texts.tr;
import static proofplay.web.parts.Parts.box;
import static proofplay.web.parts.Parts.button;
import static proofplay.web.parts.Parts.quiet;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Fields with one button, and a place for the server's reason if it refuses. What was typed stays. */
public final class Form extends Div {
    /**
     * A browser cuts a pasted text at the field's limit without a word, and counts an emoji as two. So a field takes more than the server
     * does, whose refusal names the limit.
     */
    private static final int SLACK = 3;

    private final Span error = Parts.alert();
    private final Div buttons = box("row");

    public Form(String action, Runnable submit, Component... fields) {
        setClassName("stack form");
        add(fields);
        Button button = Parts.styled(
                "primary",
                new Button(
                        action,
                        new PressGuard(
                                () -> {
                                    error.setText("");
                                    submit.run();
                                },
                                refusal -> error.setText(Parts.explain(refusal)))));
        Stream.of(fields)
                .filter(field -> field instanceof TextField || field instanceof PasswordField)
                .forEach(field -> button.addClickShortcut(Key.ENTER).listenOn(field));
        buttons.add(button);
        add(error, buttons);
    }

    public static TextField line(String label, int longest) {
        TextField field = new TextField(label);
        field.setMaxLength(SLACK * longest);
        field.setValueChangeMode(ValueChangeMode.EAGER);
        return field;
    }

    public static TextArea lines(String label, int longest) {
        TextArea field = new TextArea(label);
        field.setMaxLength(SLACK * longest);
        field.setMinRows(3);
        field.setValueChangeMode(ValueChangeMode.EAGER);
        return field;
    }

    public static PasswordField password(String label, boolean isNew) {
        PasswordField field = new PasswordField(label);
        field.setValueChangeMode(ValueChangeMode.EAGER);
        field.setAutocomplete(isNew ? Autocomplete.NEW_PASSWORD : Autocomplete.CURRENT_PASSWORD);
        if (isNew) {
            field.setHelperText(tr("8 to 128 characters"));
        }
        return field;
    }

    /** Asks in a dialog, which closes once the action has succeeded. */
    public static void ask(String title, String action, Runnable submit, Component... fields) {
        Dialog dialog = dialog(title);
        Form form = new Form(
                action,
                () -> {
                    submit.run();
                    // A closed dialog takes presses until the browser has removed it.
                    dialog.setEnabled(false);
                    dialog.close();
                },
                fields);
        form.buttons.add(quiet(tr("Cancel"), dialog::close));
        dialog.add(form);
        dialog.open();
    }

    /** Asks for a reason, acts on it, and shows the page afresh. */
    public static void askReason(String title, String action, Consumer<String> act) {
        TextArea reason = lines(tr("Reason"), 1000);
        ask(
                title,
                action,
                () -> {
                    act.accept(reason.getValue());
                    Parts.refresh();
                },
                reason);
    }

    /** Shows something in a dialog. */
    public static void tell(String title, Component... content) {
        Dialog dialog = dialog(title);
        Div body = box("stack form", content);
        body.add(box("row", button(tr("Close"), dialog::close)));
        dialog.add(body);
        dialog.open();
    }

    private static Dialog dialog(String title) {
        Dialog dialog = new Dialog();
        dialog.setHeaderTitle(title);
        dialog.setCloseOnOutsideClick(false);
        return dialog;
    }
}

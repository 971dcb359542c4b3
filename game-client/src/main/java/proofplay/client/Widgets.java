package proofplay.client;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.TextButton;
import com.badlogic.gdx.scenes.scene2d.ui.TextField;
import com.badlogic.gdx.scenes.scene2d.utils.BaseDrawable;
import com.badlogic.gdx.scenes.scene2d.utils.ChangeListener;
import com.badlogic.gdx.scenes.scene2d.utils.Drawable;
import com.badlogic.gdx.utils.Align;
import proofplay.view.Palette;

/** Makes scene2d widgets in Proofplay's style. */
record Widgets(Stage stage, GdxCanvas canvas) {
    private static final int TEXT_SIZE = 17;

    /** A rounded background, for an actor none of whose parents is transformed. */
    Drawable plate(int color, float padding) {
        BaseDrawable plate = new BaseDrawable() {
            @Override
            public void draw(Batch batch, float x, float y, float width, float height) {
                canvas.rect(x, canvas.height() - y - height, width, height, 12, color);
            }
        };
        plate.setPadding(padding, padding * 1.6f, padding, padding * 1.6f);
        plate.setMinWidth(2);
        return plate;
    }

    Label label(String text, int size, int color) {
        return new Label(text, new Label.LabelStyle(canvas.font(size), GdxCanvas.color(color)));
    }

    /** Centred text that wraps at the width of its cell. */
    Label note(String text, int color) {
        Label note = label(text, TEXT_SIZE, color);
        note.setWrap(true);
        note.setAlignment(Align.center);
        return note;
    }

    TextButton button(String text, Runnable action) {
        return button(text, Palette.RAISED, Palette.TEXT, action);
    }

    TextButton primary(String text, Runnable action) {
        return button(text, Palette.ROSE, Palette.NIGHT, action);
    }

    TextField field(String hint) {
        TextField.TextFieldStyle style = new TextField.TextFieldStyle(
                canvas.font(TEXT_SIZE),
                GdxCanvas.color(Palette.TEXT),
                plate(Palette.AMBER, 0),
                plate(Palette.RAISED, 0),
                plate(0xff2a265c, 10));
        style.messageFontColor = GdxCanvas.color(Palette.MUTED);
        TextField field = new TextField("", style);
        field.setMessageText(hint);
        field.setOnlyFontChars(false);
        return field;
    }

    static void onChange(Actor actor, Runnable action) {
        actor.addListener(new ChangeListener() {
            @Override
            public void changed(ChangeEvent event, Actor source) {
                action.run();
            }
        });
    }

    private TextButton button(String text, int color, int ink, Runnable action) {
        TextButton.TextButtonStyle style =
                new TextButton.TextButtonStyle(plate(color, 10), null, null, canvas.font(TEXT_SIZE));
        style.over = plate(Palette.fade(color, 0.75f), 10);
        style.disabled = plate(Palette.PANEL, 10);
        style.fontColor = GdxCanvas.color(ink);
        style.disabledFontColor = GdxCanvas.color(0xff6f69b5);
        TextButton button = new TextButton(text, style);
        onChange(button, action);
        return button;
    }
}

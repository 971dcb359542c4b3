package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import com.badlogic.gdx.Gdx;
import java.util.List;
import proofplay.client.ui.Button;
import proofplay.client.ui.Dialog;
import proofplay.client.ui.Text;
import proofplay.client.ui.Ui;
import proofplay.view.Palette;

/** Shows a new account's recovery codes. Only its button closes it, since they are not shown again. */
final class RecoveryCodesDialog extends Dialog {
    RecoveryCodesDialog(Ui ui, List<String> codes, Runnable then) {
        super(ui, tr("Your recovery codes"), 620);
        say(
                tr(
                        "If you forget your password, one of these lets you choose a new one on the site. Keep them safe: they are not shown again."));
        codes.forEach(code -> line(new Text(code, 19, Palette.AMBER).centered()).pad(2));
        Button copy = new Button(tr("Copy"), () -> {
            Gdx.app.getClipboard().setContents(String.join("\n", codes));
            ui.toast(tr("The codes are on the clipboard."));
        });
        Button done = closing(tr("I have saved them"), then).primary();
        done.priority(2);
        buttons(copy, done);
    }

    @Override
    protected void back() {}
}

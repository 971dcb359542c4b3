package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import proofplay.client.ui.Button;
import proofplay.client.ui.Dialog;
import proofplay.client.ui.Text;
import proofplay.view.Palette;

/** Asks before a link leads to a server that the player has not used. Nothing is sent there until they agree. */
final class LinkDialog extends Dialog {
    private LinkDialog(Shell shell, Place.Link link) {
        super(shell.ui, tr("Connect to a new server?"), 620);
        String address = link.server().server().toString();
        line(new Text(address, 20, Palette.AMBER).centered().lines(6));
        say(
                tr(
                        "This link leads to a server that you have not used here. It will see your network address, but none of your sign-ins to other servers."));
        buttons(new Button(tr("Cancel"), this::close).primary(), closing(tr("Connect"), () -> {
            shell.settings().trustedServers.add(address);
            shell.profile.saveSettings();
            follow(shell, link);
        }));
    }

    static void follow(Shell shell, Place.Link link) {
        String address = link.server().server().toString();
        if (address.equals(shell.site().address().toString())
                || shell.settings().trustedServers.contains(address)) {
            shell.connect(link.server());
            shell.go(new Place.Details(link.id(), true));
        } else {
            shell.ui.open(new LinkDialog(shell, link));
        }
    }
}

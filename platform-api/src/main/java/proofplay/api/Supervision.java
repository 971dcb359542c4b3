package proofplay.api;

import java.io.IOException;
import java.io.OutputStream;

/** Lets {@code proofplay up} stop a service in good order by closing its standard input, since Windows has no signal for that. */
public final class Supervision {
    /** The system property that asks for it. */
    public static final String PROPERTY = "proofplay.supervised";

    private Supervision() {}

    /** The service then also stops if its launcher is killed. */
    public static void exitAtEndOfInput() {
        if (Boolean.getBoolean(PROPERTY)) {
            Thread.ofPlatform().daemon().name("supervision").start(() -> {
                try {
                    System.in.transferTo(OutputStream.nullOutputStream());
                } catch (IOException e) {
                    System.err.println("The launcher has gone: " + e.getMessage());
                }
                System.exit(0);
            });
        }
    }
}

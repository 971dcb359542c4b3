package proofplay.bench;

import com.badlogic.gdx.Gdx;
import java.util.concurrent.locks.LockSupport;

/** Runs the desktop client in this process, and prints the time of each frame in milliseconds since 1970. */
public final class FrameLog implements Runnable {
    private FrameLog() {}

    /** The arguments are the client's. */
    public static void main(String[] args) throws ReflectiveOperationException {
        Thread.ofPlatform().daemon().start(() -> {
            while (Gdx.graphics == null) {
                LockSupport.parkNanos(10_000_000);
            }
            Gdx.app.postRunnable(new FrameLog());
        });
        Class.forName("proofplay.client.GameClient")
                .getMethod("main", String[].class)
                .invoke(null, (Object) args);
    }

    @Override
    public void run() {
        System.out.println(System.currentTimeMillis());
        Gdx.app.postRunnable(this);
    }
}

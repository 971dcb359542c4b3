package proofplay.bench;

import com.badlogic.gdx.Gdx;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import proofplay.api.Json;

/** Runs the desktop client in this process, and prints its frame rate between two seconds of play. */
public final class FrameCounter implements Runnable {
    static final int START = 4;
    static final int END = 12;

    /** A game slows down rather than take a longer step than this. */
    private static final float LONGEST_FRAME = 0.2f;

    private float played;
    private int frames;
    private long startNanos;
    private Duration startCpu = Duration.ZERO;

    private FrameCounter() {}

    /** The arguments are the client's. */
    public static void main(String[] args) throws ReflectiveOperationException {
        Thread.ofPlatform().daemon().start(() -> {
            while (Gdx.graphics == null) {
                LockSupport.parkNanos(10_000_000);
            }
            Gdx.app.postRunnable(new FrameCounter());
        });
        Class.forName("proofplay.client.GameClient")
                .getMethod("main", String[].class)
                .invoke(null, (Object) args);
    }

    /** Called once a frame. */
    @Override
    public void run() {
        if (played < START) {
            startNanos = System.nanoTime();
            startCpu = cpu();
        } else {
            frames++;
        }
        played += Math.min(LONGEST_FRAME, Gdx.graphics.getDeltaTime());
        if (played < END) {
            Gdx.app.postRunnable(this);
            return;
        }
        System.out.println(Json.write(Map.of(
                "framesPerSecond", Math.round(frames * 1e10 / (System.nanoTime() - startNanos)) / 10.0,
                "cpuMsPerFrame", Math.round(cpu().minus(startCpu).toMillis() * 10.0 / frames) / 10.0)));
        Gdx.app.exit();
    }

    private static Duration cpu() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }
}

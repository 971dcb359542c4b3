package proofplay.client.screens;

import static proofplay.view.Texts.tr;

import com.badlogic.gdx.Gdx;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Keeps the network, the disk and solving away from frames. Results come back on the frame thread. */
public final class Jobs {
    /** Work that writes a file. */
    interface Saving {
        void run() throws IOException;
    }

    private final ExecutorService disk = Executors.newSingleThreadExecutor();
    private final Consumer<String> notices;
    private int pending;

    Jobs(Consumer<String> notices) {
        this.notices = notices;
    }

    public boolean idle() {
        return pending == 0;
    }

    /** Waits for what is being saved. */
    public void close() {
        disk.close();
    }

    /** The outcome is dropped if it is no longer wanted when it comes. */
    <T> void run(BooleanSupplier wanted, Callable<T> work, Consumer<T> done, Consumer<Exception> failed) {
        pending++;
        // Not a virtual thread: a few long solves would keep every other job waiting.
        Thread.ofPlatform().daemon().start(() -> {
            try {
                T result = work.call();
                finish(wanted, () -> done.accept(result));
            } catch (Exception e) {
                finish(wanted, () -> failed.accept(e));
            }
        });
    }

    /** Saves happen in order, and are finished even if the window closes first. */
    void save(Saving work, Runnable then) {
        pending++;
        disk.execute(() -> {
            try {
                work.run();
                finish(() -> true, then);
            } catch (IOException e) {
                finish(() -> true, () -> notices.accept(tr("Saving failed: {0}", e)));
            }
        });
    }

    /** Runs something on the frame thread after a while. */
    void later(long millis, Runnable action) {
        CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, Gdx.app::postRunnable)
                .execute(action);
    }

    private void finish(BooleanSupplier wanted, Runnable outcome) {
        Gdx.app.postRunnable(() -> {
            pending--;
            if (wanted.getAsBoolean()) {
                outcome.run();
            }
        });
    }
}

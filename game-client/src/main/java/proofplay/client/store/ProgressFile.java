package proofplay.client.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** progress.json. Each change is made to what the file holds by then, so that windows that are open at once keep each other's results. */
public record ProgressFile(Path file, SaveFiles files) {
    public Progress read() {
        return files.read(file, Progress.class).orElseGet(Progress::new);
    }

    public void update(String member, Consumer<Progress> change) throws IOException {
        Progress all = read();
        change.accept(all.of(member));
        SaveFiles.write(file, SaveFiles.text(all));
    }
}

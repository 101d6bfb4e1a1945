package orderup.system.releases;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** A stopped data folder as a .tar.xz file. */
final class DataFolderArchive {
    /** Every start writes these again. They are large, or hold paths of the machine. */
    private static final Pattern LEFT_OUT =
            Pattern.compile("(logs|postgres/programs-[^/]*|postgres/data/postmaster\\.opts)(/.*)?");

    private DataFolderArchive() {}

    static void pack(Path folder, Path archive) throws IOException {
        try (Stream<Path> all = Files.walk(folder);
                var tar = new TarArchiveOutputStream(
                        new XZOutputStream(Files.newOutputStream(archive), new LZMA2Options(9)))) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_GNU);
            for (Path path : all.skip(1).sorted().toList()) {
                String name = folder.relativize(path).toString();
                if (!LEFT_OUT.matcher(name).matches()) {
                    add(path, name, tar);
                }
            }
        }
    }

    /** The files belong to whoever runs this, and only they can open the folders, as PostgreSQL demands. */
    static void unpack(Path archive, Path folder) throws IOException {
        var ownerOnly = PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"));
        try (var tar =
                new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(Files.newInputStream(archive))))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path path = folder.resolve(entry.getName());
                if (entry.isDirectory()) {
                    Files.createDirectories(path, ownerOnly);
                } else {
                    Files.copy(tar, path);
                }
            }
        }
    }

    private static void add(Path path, String name, TarArchiveOutputStream tar) throws IOException {
        boolean directory = Files.isDirectory(path);
        byte[] content = directory ? new byte[0] : Files.readAllBytes(path);
        assertThat(new String(content, ISO_8859_1))
                .withFailMessage("%s holds a path of this machine.", name)
                .doesNotContain(System.getProperty("java.io.tmpdir") + "/", System.getProperty("user.home") + "/");
        var entry = new TarArchiveEntry(directory ? name + "/" : name);
        entry.setSize(content.length);
        tar.putArchiveEntry(entry);
        tar.write(content);
        tar.closeArchiveEntry();
    }
}

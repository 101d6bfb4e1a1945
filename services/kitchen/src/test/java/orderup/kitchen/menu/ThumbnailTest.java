package orderup.kitchen.menu;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class ThumbnailTest {
    /** An Exif segment that says "turn right", followed by text that stands for where the photo was taken. */
    private static final byte[] EXIF = ByteBuffer.allocate(48)
            .put(HexFormat.of()
                    .parseHex("ffe1002e457869660000" + "4d4d002a00000008" + "0001" + "011200030000000100060000"
                            + "00000000"))
            .put("Ocean Avenue".getBytes(UTF_8))
            .array();

    @Test
    void aPhoneHeldUprightGivesAnUprightThumbnailThatDoesNotSayWhere() throws IOException {
        byte[] plain = image("jpg", 4_000, 2_000);
        byte[] photo = ByteBuffer.allocate(plain.length + EXIF.length)
                .put(plain, 0, 2)
                .put(EXIF)
                .put(plain, 2, plain.length - 2)
                .array();

        byte[] jpeg = Thumbnail.of(photo);

        BufferedImage thumbnail = ImageIO.read(new ByteArrayInputStream(jpeg));
        assertThat(List.of(thumbnail.getWidth(), thumbnail.getHeight())).containsExactly(240, 480);
        assertThat(new Color(thumbnail.getRGB(120, 40)).getRed())
                .as("the left half is now on top")
                .isGreaterThan(200);
        assertThat(new Color(thumbnail.getRGB(120, 440)).getRed()).isLessThan(50);
        assertThat(new String(jpeg, UTF_8)).doesNotContain("Exif", "Ocean Avenue");
    }

    @Test
    void whatIsNoPhotoIsRefusedByItsContent() throws IOException {
        byte[] jpeg = image("jpg", 800, 800);
        byte[] bomb = image("gif", 1, 1);
        int descriptor = IntStream.range(0, bomb.length)
                .filter(i -> bomb[i] == 0x2c && bomb[i + 5] == 1 && bomb[i + 7] == 1)
                .findFirst()
                .orElseThrow();
        Arrays.fill(bomb, descriptor + 5, descriptor + 9, (byte) 0x70);

        assertThatThrownBy(() -> Thumbnail.of("<svg onload='alert(1)'/>".getBytes(UTF_8)))
                .hasMessageContaining("must be a JPEG");
        assertThatThrownBy(() -> Thumbnail.of(new byte[0])).hasMessageContaining("must be a JPEG");
        assertThatThrownBy(() -> Thumbnail.of(Arrays.copyOf(jpeg, jpeg.length / 2)))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> Thumbnail.of(bomb)).hasMessageContaining("64 megapixels");
    }

    private static byte[] image(String kind, int width, int height) throws IOException {
        var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        var pen = image.createGraphics();
        pen.setColor(Color.RED);
        pen.fillRect(0, 0, width / 2, height);
        var bytes = new ByteArrayOutputStream();
        ImageIO.write(image, kind, bytes);
        return bytes.toByteArray();
    }
}

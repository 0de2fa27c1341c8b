package dev.pinstep.scoreboards.internal.picture;

import dev.pinstep.model.Picture;
import dev.pinstep.scoreboards.internal.files.FileErrors;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes pictures of one size as an animated GIF that looks like {@link Png}'s, as they come. */
public final class Gif implements AutoCloseable {
  private static final long PICOS_A_STEP = 10_000_000_000L;

  // In hundredths of a second. Browsers slow down anything shorter than the least.
  private static final int LEAST_DELAY = 2;
  private static final int LONGEST_DELAY = 500;
  private static final int LAST_DELAY = 200;

  private final Path file;
  private final OutputStream bytes;
  private final ImageOutputStream stream;
  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
  private @Nullable Picture held;
  private long heldSince;
  private int frames;

  /** Starts a file. */
  public Gif(Path file) {
    this.file = file;
    try {
      bytes = Files.newOutputStream(file);
      stream = new MemoryCacheImageOutputStream(bytes);
      writer.setOutput(stream);
      writer.prepareWriteSequence(null);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
  }

  /** Shows a picture from a moment on. No picture stands for longer than five seconds. */
  public void show(long picoseconds, Picture picture) {
    if (!picture.equals(held)) {
      long step = picoseconds / PICOS_A_STEP;
      writeHeld(Math.max(LEAST_DELAY, Math.min(LONGEST_DELAY, step - heldSince)));
      held = picture;
      heldSince = step;
    }
  }

  private void writeHeld(long delay) {
    Picture picture = held;
    if (picture == null) {
      return;
    }
    try {
      BufferedImage image =
          ImageIO.read(
              new MemoryCacheImageInputStream(new ByteArrayInputStream(Png.bytes(picture))));
      IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
      IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
      root.appendChild(
          node(
              "GraphicControlExtension",
              Map.of(
                  "disposalMethod",
                  "none",
                  "userInputFlag",
                  "FALSE",
                  "transparentColorFlag",
                  "FALSE",
                  "transparentColorIndex",
                  "0",
                  "delayTime",
                  Long.toString(delay))));
      if (frames++ == 0) {
        IIOMetadataNode loop =
            node(
                "ApplicationExtension",
                Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
        loop.setUserObject(new byte[] {1, 0, 0});
        root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
      }
      metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
      writer.writeToSequence(new IIOImage(image, null, metadata), null);
      stream.flush();
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
  }

  private static IIOMetadataNode node(String name, Map<String, String> attributes) {
    IIOMetadataNode node = new IIOMetadataNode(name);
    attributes.forEach(node::setAttribute);
    return node;
  }

  @Override
  public void close() {
    try (bytes;
        stream) {
      writeHeld(LAST_DELAY);
      writer.endWriteSequence();
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    } finally {
      writer.dispose();
    }
  }
}

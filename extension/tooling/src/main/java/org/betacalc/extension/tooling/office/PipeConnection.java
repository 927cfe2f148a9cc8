package org.betacalc.extension.tooling.office;

import com.sun.security.auth.module.UnixSystem;
import com.sun.star.connection.XConnection;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;

/**
 * The client's end of a LibreOffice pipe. UNO's own connector needs a native library on Java's
 * library path; the pipe is a Unix socket, which Java can open by itself.
 */
final class PipeConnection implements XConnection {
  private static final int BUFFER_BYTES = 1 << 16;

  private final SocketChannel channel;
  private final ByteBuffer received = ByteBuffer.allocate(BUFFER_BYTES).flip();

  PipeConnection(String name) throws IOException {
    channel = SocketChannel.open(UnixDomainSocketAddress.of(socket(name)));
  }

  static Path socket(String name) {
    return Path.of("/tmp", "OSL_PIPE_" + new UnixSystem().getUid() + "_" + name);
  }

  @Override
  public int read(byte[][] target, int count) throws com.sun.star.io.IOException {
    target[0] = new byte[count];
    try {
      for (int done = 0; done < count; ) {
        if (!received.hasRemaining()) {
          int read = channel.read(received.clear());
          received.flip();
          if (read < 0) {
            throw new IOException("LibreOffice has closed the connection");
          }
        }
        int part = Math.min(count - done, received.remaining());
        received.get(target[0], done, part);
        done += part;
      }
      return count;
    } catch (IOException failure) {
      throw new com.sun.star.io.IOException(failure);
    }
  }

  @Override
  public void write(byte[] bytes) throws com.sun.star.io.IOException {
    try {
      for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
        channel.write(rest);
      }
    } catch (IOException failure) {
      throw new com.sun.star.io.IOException(failure);
    }
  }

  @Override
  public void flush() {
    // Nothing is held back.
  }

  @Override
  public void close() throws com.sun.star.io.IOException {
    try {
      channel.close();
    } catch (IOException failure) {
      throw new com.sun.star.io.IOException(failure);
    }
  }

  @Override
  public String getDescription() {
    return "pipe";
  }
}

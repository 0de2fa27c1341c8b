package dev.pinstep.bridge.internal.jna;

import com.sun.jna.Callback;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.file.Path;
import java.util.Map;

/**
 * The entry points of {@code jna.cpp}, mapped directly. Addresses go as {@code long}, which JNA
 * passes without conversion.
 */
final class NativeAgent {
  /** Receives what the design prints. */
  interface Printer extends Callback {
    void invoke(Pointer bytes, int count);
  }

  private static boolean loaded;

  private NativeAgent() {}

  /** Binds the methods. Any copy of the library will do, since it loads each board by its path. */
  static synchronized void load(Path library) {
    if (!loaded) {
      FunctionMapper prefix = (unused, method) -> "pinstep_" + method.getName();
      Native.register(
          NativeAgent.class,
          NativeLibrary.getInstance(
              library.toString(), Map.of(Library.OPTION_FUNCTION_MAPPER, prefix)));
      loaded = true;
    }
  }

  static native long open(byte[] arguments, int count, Printer printer);

  /** Takes the address of three addresses: the session, the request and the reply. */
  static native void answer(long call);

  static native void close(long session);
}

package dev.pinstep.scoreboards.internal.drive;

import dev.pinstep.model.Trace;

/** A device that passes everything on to another. A subclass overrides what it wants to see. */
public abstract class ForwardingDevice implements Device {
  private final Device device;

  /** Wraps a device, which closes with this one. */
  protected ForwardingDevice(Device device) {
    this.device = device;
  }

  @Override
  public int capacity() {
    return device.capacity();
  }

  @Override
  public int longestBatch() {
    return device.longestBatch();
  }

  @Override
  public void send(long[] changes, int count, long end) {
    device.send(changes, count, end);
  }

  @Override
  public void receive(Trace outputs) {
    device.receive(outputs);
  }

  @Override
  public void close() {
    device.close();
  }
}

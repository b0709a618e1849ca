package io.driftline.internal.cli;

import picocli.CommandLine.Option;

/** Chooses the GPU. It takes effect as it is parsed, because a backend reads it once, when it is first probed. */
final class DeviceOption {
    @Option(names = "--device", paramLabel = "N", description = "The GPU of the cuda backend, from 0. Default: 0.")
    void setDevice(int ordinal) {
        System.setProperty("driftline.device", Integer.toString(ordinal));
    }
}

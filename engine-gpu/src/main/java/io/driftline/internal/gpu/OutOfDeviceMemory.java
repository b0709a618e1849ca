package io.driftline.internal.gpu;

import io.driftline.internal.engine.BackendFailure;

/** The one failure after which the device still works, and a smaller batch may. */
final class OutOfDeviceMemory extends BackendFailure {
    private static final long serialVersionUID = 1;

    OutOfDeviceMemory() {
        super("the GPU has too little free memory for this series");
    }
}

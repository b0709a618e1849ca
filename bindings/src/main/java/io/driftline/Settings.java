package io.driftline;

import io.driftline.internal.engine.Backends;
import java.util.List;

/** The state of an {@link Estimator}. It is changed only before it is put in that class's final field. */
final class Settings {
    FitMethod method = FitMethod.GMWMX;

    /** Whether the user chose it; the default gives way to rmle on a series that is too short for it. */
    boolean methodIsChosen;

    List<NoiseModel> candidates = List.of(NoiseModel.parse("white+powerlaw"));
    Solver solver = Solver.AUTO;
    Weights weights = Weights.FULL;
    String backend = Backends.AUTO;

    /** Whether the backend was chosen by trial, so that the CPU may take over if it fails. */
    boolean mayFallBack;

    /** NaN for the default, which depends on what is fitted. */
    double outlierRanges = Double.NaN;

    boolean robust;

    Settings() {}

    Settings(Settings other) {
        method = other.method;
        methodIsChosen = other.methodIsChosen;
        candidates = other.candidates;
        solver = other.solver;
        weights = other.weights;
        backend = other.backend;
        mayFallBack = other.mayFallBack;
        outlierRanges = other.outlierRanges;
        robust = other.robust;
    }
}

package io.driftline;

import io.driftline.internal.methods.AveragedMethod;
import io.driftline.internal.methods.GeneralisedWaveletMethod;
import io.driftline.internal.methods.LikelihoodMethod;
import io.driftline.internal.methods.Method;
import io.driftline.internal.methods.MidasMethod;
import io.driftline.internal.methods.WaveletMethod;
import java.util.Arrays;

/** How the noise and the coefficients are estimated. Later releases may add constants. */
public enum FitMethod {
    /** Ordinary least squares, with uncertainties from noise matched to the residuals' wavelet variances. */
    GMWMX(new WaveletMethod()),
    /** Generalised least squares, with noise matched to the wavelet variances of its residuals. */
    GMWMX2(new GeneralisedWaveletMethod()),
    /** Maximum likelihood. It takes the noise for a little smaller and whiter than it is, and so the sigmas too. */
    MLE(LikelihoodMethod.PLAIN),
    /** Restricted maximum likelihood, which allows for what the regressors take from the noise. */
    RMLE(LikelihoodMethod.RESTRICTED),
    /**
     * Generalised least squares, with intervals mixed over all the noise models that the wavelet variances allow. They hold
     * on real series, where no one model is right. It takes no noise model.
     */
    AVERAGED(new AveragedMethod()),
    /** The median of the slopes over a year (Blewitt and others 2016). It gives a rate alone, and takes no noise model. */
    MIDAS(new MidasMethod());

    @SuppressWarnings("ImmutableEnumChecker") // Methods hold no state.
    private final Method method;

    FitMethod(Method method) {
        this.method = method;
    }

    /** Whether its fits have a {@link Fit#likelihood} and {@link Fit#diagnostics}. */
    public boolean hasLikelihood() {
        return method.hasLikelihood();
    }

    /** Whether {@link Estimator#withNoise} applies to it. */
    public boolean takesNoiseModel() {
        return method.takesNoiseModel();
    }

    Method method() {
        return method;
    }

    static FitMethod of(Method method) {
        return Arrays.stream(values())
                .filter(known -> known.method.equals(method))
                .findFirst()
                .orElseThrow();
    }
}

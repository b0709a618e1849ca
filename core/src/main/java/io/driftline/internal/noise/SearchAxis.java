package io.driftline.internal.noise;

/**
 * How to search for a shape parameter: over a range of a coordinate in which a step of one is large but not absurd.
 * The range stays inside the parameter's domain by enough to leave room for finite differences.
 *
 * @param scanPoints how many values a coarse scan needs in order to find every basin
 */
public record SearchAxis(Scale scale, double lower, double upper, int scanPoints) {
    /** The map from a parameter to its coordinate. */
    public enum Scale {
        LINEAR,
        LOGARITHMIC,
        /** Fisher's z, for a parameter in (−1, 1) whose effect grows without limit at both ends. */
        CORRELATION;

        double coordinate(double value) {
            return switch (this) {
                case LINEAR -> value;
                case LOGARITHMIC -> Math.log(value);
                case CORRELATION -> 0.5 * Math.log((1 + value) / (1 - value));
            };
        }
    }

    static SearchAxis over(Scale scale, double lowestValue, double highestValue, int scanPoints) {
        return new SearchAxis(scale, scale.coordinate(lowestValue), scale.coordinate(highestValue), scanPoints);
    }

    public double coordinate(double value) {
        return scale.coordinate(value);
    }

    public double value(double coordinate) {
        return switch (scale) {
            case LINEAR -> coordinate;
            case LOGARITHMIC -> Math.exp(coordinate);
            case CORRELATION -> Math.tanh(coordinate);
        };
    }
}

package io.driftline.internal.noise;

import java.util.Map;

/** The kinds of term, by name. A new kind is added here and nowhere else. */
final class Kinds {
    private static final String NAMES = "white, powerlaw, flicker, randomwalk, ggm, matern, ar1";
    private static final Map<String, Double> NAMED_KAPPAS = Map.of("flicker", -1.0, "randomwalk", -2.0);

    private Kinds() {}

    /** The term with every parameter free that its name does not fix. */
    static Term create(TermArguments arguments) {
        String type = arguments.type();
        Term term = Term.free(
                switch (type) {
                    case "white" -> new White();
                    case "powerlaw", "flicker", "randomwalk" -> new PowerLaw(type);
                    case "ggm" -> new Ggm();
                    case "matern" -> new Matern();
                    case "ar1" -> new Ar1();
                    default ->
                        throw new IllegalArgumentException("unknown noise term '" + type + "'; choose from " + NAMES);
                });
        Double kappa = NAMED_KAPPAS.get(type);
        return kappa == null ? term : term.with(1, kappa);
    }

    static boolean isFixedByName(Term term, int parameter) {
        return parameter == 1 && NAMED_KAPPAS.containsKey(term.process().type());
    }
}

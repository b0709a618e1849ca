package io.driftline.internal.requests;

import java.util.function.Function;
import java.util.regex.Matcher;

/** A request is refused before any work. */
public final class WrongSetting extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String template;
    private final Setting[] named;

    /** @param template has a pair of braces for each setting that it names, all before any text of the user's */
    WrongSetting(String template, Setting... named) {
        super(worded(template, named, Setting::key));
        this.template = template;
        this.named = named;
    }

    /** With each setting as a front end spells it. */
    public String message(Function<Setting, String> spelling) {
        return worded(template, named, spelling);
    }

    private static String worded(String template, Setting[] named, Function<Setting, String> spelling) {
        String text = template;
        for (Setting setting : named) {
            text = text.replaceFirst("\\{}", Matcher.quoteReplacement(spelling.apply(setting)));
        }
        return text;
    }
}

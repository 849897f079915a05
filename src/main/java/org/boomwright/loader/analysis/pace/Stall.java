package org.boomwright.loader.analysis.pace;

import java.util.Locale;
import java.util.Optional;
import org.boomwright.input.Numbers;
import org.boomwright.loader.Limit;

/**
 * Why a cycle ended early.
 *
 * @param time when the machine began to be held up
 * @param limit empty where nothing holds it but the pump is too weak to finish
 */
public record Stall(double time, String stage, Optional<Limit> limit) {

    /** A few words, for a table. */
    public String cause() {
        return limit.map(Limit::plainName).orElse("Pump too weak");
    }

    public String sentence() {
        return "The machine stalls after " + Numbers.fixed(time, 1) + " s, in the stage “"
                + stage.toLowerCase(Locale.ROOT) + "”: "
                + limit.map(Stall::explained)
                        .orElse("the pump is too weak to finish the cycle. Check its power on the Machine page.");
    }

    private static String explained(Limit limit) {
        return switch (limit) {
            case ADHESION -> "the tyres spin without moving it. It needs more adhesion or a looser pile.";
            case TIPPING_FORWARD -> "the rear wheels lift. It needs more counterweight or a lighter load.";
            case TIPPING_BACKWARD -> "the front wheels lift, as the bucket bears on the pile.";
            case BOOM_PUSH, BOOM_PULL ->
                "the relief valve of the boom cylinders opens. They need a larger bore, more pressure or a lighter load.";
            case BUCKET_PUSH, BUCKET_PULL ->
                "the relief valve of the bucket cylinder opens. It needs a larger bore, more pressure or a lighter load.";
        };
    }
}

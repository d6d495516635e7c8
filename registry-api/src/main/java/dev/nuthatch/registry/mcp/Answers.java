package dev.nuthatch.registry.mcp;

import dev.nuthatch.registry.web.Problem;
import java.util.Map;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Does the work of the tools. It is called on the request's own thread. */
@FunctionalInterface
interface Answers {
    record Result(String text, boolean isError) {}

    /**
     * The whole answer, however long.
     *
     * @throws Problem for a mistake that the model can correct
     */
    String to(Tool tool, Arguments arguments);

    /** The part of the answer that was asked for, or the mistake as a tool error. */
    default Result call(Tool tool, @Nullable Map<String, Object> values) {
        Arguments arguments = new Arguments(values == null ? Map.of() : values);
        try {
            return new Result(Parts.of(to(tool, arguments), arguments.part()), false);
        } catch (Problem mistake) {
            return new Result(String.valueOf(mistake.getMessage()), true);
        } catch (RuntimeException fault) {
            Logger.getLogger(Answers.class).errorf(fault, "The MCP tool %s failed", tool.key());
            // The SDK would give the client the fault's own message.
            throw new IllegalStateException("The call failed. The cause is in the log of registry-api");
        }
    }
}

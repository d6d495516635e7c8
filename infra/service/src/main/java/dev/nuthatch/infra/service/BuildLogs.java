package dev.nuthatch.infra.service;

import java.util.HashMap;
import java.util.Map;
import org.jboss.logging.MDC;

/** Gives log lines the fields {@code library} and {@code build}, by which one build is followed across the services. */
public final class BuildLogs {
    private BuildLogs() {}

    public static void about(String library, int build, Runnable work) {
        Map<String, Object> outer = new HashMap<>(MDC.getMap());
        MDC.put("library", library);
        MDC.put("build", String.valueOf(build));
        try {
            work.run();
        } finally {
            MDC.clear();
            outer.forEach(MDC::put);
        }
    }
}

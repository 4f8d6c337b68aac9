package plain;

import lombok.AccessLevel;
import lombok.experimental.FieldNameConstants;
import lombok.extern.java.Log;

/** Loggers, and the names of fields. */
@Log
class Constants {
    static final String NAME = log.getName();

    static {
        log.info("loaded");
    }

    @lombok.extern.apachecommons.CommonsLog static class Commons {}
    @lombok.extern.flogger.Flogger static class Fluent {}
    @lombok.extern.jbosslog.JBossLog static class JBoss {}
    @lombok.extern.log4j.Log4j static class Log4j {}
    @lombok.extern.log4j.Log4j2 enum Log4j2 {}
    @lombok.extern.slf4j.Slf4j(topic = "a") record Slf4j() {}
    @lombok.extern.slf4j.XSlf4j(access = AccessLevel.PROTECTED) static class Extended {}

    @FieldNameConstants
    static class Person {
        String firstName;
        transient int passing;
        static int shared;
        @FieldNameConstants.Exclude int secret;
        @FieldNameConstants.Include static int included;
    }

    @FieldNameConstants(asEnum = true, innerTypeName = "Column", level = AccessLevel.PACKAGE)
    record Row(int id, String title) {}

    @FieldNameConstants(onlyExplicitlyIncluded = true)
    static class Partial {
        @FieldNameConstants.Include int size, weight;
        int other;

        static class Fields {
            static final String size = "length";
            static final String BOTH = size + weight;
        }
    }

    @SuppressWarnings(Person.Fields.firstName)
    int use(Row.Column column) {
        log.shout(); // error: unknown-method
        return switch (column) {
            case id -> Partial.Fields.BOTH.length();
            case title -> Row.Column.values().length;
        };
    }
}

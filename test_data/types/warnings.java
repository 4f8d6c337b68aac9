// Warnings about what is unused or deprecated.
import java.util.Date;
import java.util.List;
   import java.util.Map;
// ^^^^^^^^^^^^^^^^^^^^^ warning: unused-import

/** Javadoc may be the only use of an import: {@link List}. */
class Warnings {
    private static final long serialVersionUID = 1;
    private int idle;
    //          ^^^^ warning: unused-member
    private int byReflection;
    @SuppressWarnings("unused") private int silenced;
    @interface Inject {}
    @Inject private int injected;

    Object use(Date date) throws Exception {
        int year = date.getYear();
        //  ^^^^ warning: unused-variable
        //              ^^^^^^^ warning: deprecated
        @SuppressWarnings("deprecation") int month = date.getMonth();
        return Warnings.class.getDeclaredField("byReflection").get(month);
    }
}

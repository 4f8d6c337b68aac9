import java.util.EnumSet;

class Flags {
    EnumSet<String> set;
}

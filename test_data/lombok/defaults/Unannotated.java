package defaults;

/** The settings reach a file that has no annotation. */
class Unannotated {
    int size = Integer.parseInt("1");
    protected int weight = size;
    static int shared;
}

@A
open module a.b {
    requires static transitive c;
    exports d to e, f;
    opens g;
    uses h.I;
    provides h.I with J, K;
}

module a {
    requires b.c;
    requires static transitive d;
    requires transitive;
    requires transitive transitive.e;
}

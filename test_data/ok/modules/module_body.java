module a {
    requires b;
    exports c;
}

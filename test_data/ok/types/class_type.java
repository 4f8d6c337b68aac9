class A {
    B c;
    d.e.F g;
    H<I>.@J K<L> m;
}

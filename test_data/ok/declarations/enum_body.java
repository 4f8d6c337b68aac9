enum A { , }
enum B { ; }
enum C { D, E, }
enum F { G; F() {} }

import static java.lang.Math.sqr;

class Circle {}
